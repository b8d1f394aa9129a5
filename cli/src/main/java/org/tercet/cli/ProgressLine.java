package org.tercet.cli;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tercet.passes.PassListener;
import org.tercet.passes.PassRun;

/**
 * One line on a terminal that shows how far a long run is. A short run never draws it. Its clock
 * goes on while a step has nothing to tell.
 */
final class ProgressLine implements PassListener, AutoCloseable {
  private static final long INTERVAL_MILLIS = 200;
  private static final int BAR = 24;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private @Nullable String task;
  private double fraction;
  private boolean drawn;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
    if (terminal.interactive()) {
      TimerTask tick =
          new TimerTask() {
            @Override
            public void run() {
              redraw();
            }
          };
      timer.schedule(tick, 4 * INTERVAL_MILLIS, INTERVAL_MILLIS);
    }
  }

  @Override
  public synchronized void onProgress(String task, double fraction) {
    this.task = task;
    this.fraction = fraction;
  }

  private synchronized void redraw() {
    if (task != null) {
      int filled = (int) (BAR * fraction);
      draw(
          String.format(
              Locale.ROOT,
              "[%s%s] %3.0f%% %s, %d s",
              "#".repeat(filled),
              ".".repeat(BAR - filled),
              100 * fraction,
              task,
              TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)));
      drawn = true;
    }
  }

  /** Clears the line for whatever later listeners print. */
  @Override
  public void afterPass(PassRun run) {
    clear();
  }

  @Override
  public void close() {
    timer.cancel();
    clear();
  }

  /** Leaves the line empty until the next report. */
  synchronized void clear() {
    task = null;
    if (drawn) {
      draw("");
      drawn = false;
    }
  }

  private void draw(String text) {
    terminal.err().print("\r\033[K" + text);
    terminal.err().flush();
  }
}
