package org.tercet.interop;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on the first warning of each kind, since a file that earns one often earns thousands. */
final class Warnings {
  private final Consumer<String> listener;
  private final Set<String> kinds = new HashSet<>();

  Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  void once(String kind, Place place, String warning) {
    if (kinds.add(kind)) {
      listener.accept(place.warning(warning));
    }
  }
}
