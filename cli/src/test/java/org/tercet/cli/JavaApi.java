package org.tercet.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists the packages that are exported to everyone. Tests run on the class path, so the exports
 * come from the source of each module-info, and the rest from reflection.
 */
final class JavaApi {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*");
  private static final Pattern MODULE = Pattern.compile("\\bmodule\\s+([\\w.]+)\\s*\\{");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\b(exports|uses|requires transitive)\\s+([\\w.]+)\\s*;");

  private JavaApi() {}

  static Listing of(Path project) throws IOException, ClassNotFoundException {
    Listing listing = new Listing();
    for (Path folder : MoreFiles.listFiles(project)) {
      Path sources = folder.resolve("src/main/java");
      if (Files.exists(sources.resolve("module-info.java"))) {
        addModule(sources, listing);
      }
    }
    return listing;
  }

  private static void addModule(Path sources, Listing listing)
      throws IOException, ClassNotFoundException {
    String text =
        COMMENT.matcher(Files.readString(sources.resolve("module-info.java"))).replaceAll("");
    String module = MODULE.matcher(text).results().findFirst().orElseThrow().group(1);
    for (Matcher directive = DIRECTIVE.matcher(text); directive.find(); ) {
      String name = directive.group(2);
      listing.offer("module " + module + " " + directive.group(1) + " " + name);
      if (directive.group(1).equals("exports")) {
        for (Path file : MoreFiles.listFiles(sources.resolve(name.replace('.', '/')))) {
          if (file.getFileName().toString().matches("\\w+\\.java")) {
            addType(Class.forName(name + "." + MoreFiles.getNameWithoutExtension(file)), listing);
          }
        }
      }
    }
  }

  static void addType(Class<?> type, Listing listing) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String name = type.getName();
    listing.offer(
        name
            + variables(type.getTypeParameters())
            + (type.isInterface() ? " interface" : " class"));
    for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
      Class<?> raw = parent.getRawType();
      if (raw != type && raw != Object.class && isVisible(raw.getModifiers())) {
        listing.offer(name + " is a " + name(parent.getType()));
      }
      // Inherited members count as the type's own, so that one may move to a supertype.
      if (raw.getName().startsWith("org.tercet.")) {
        members(raw)
            .filter(member -> raw == type || isInherited(member))
            .forEach(member -> listing.offer(name + " has " + describe(member)));
      }
    }
    if (isOpen(type)) {
      String subtype = name + "'s subtype";
      listing.offer(subtype);
      Stream.concat(Arrays.stream(type.getMethods()), members(type))
          .filter(member -> Modifier.isAbstract(member.getModifiers()))
          .forEach(member -> listing.demand(subtype, "implement " + describe(member)));
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      addType(nested, listing);
    }
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isInherited(Member member) {
    boolean ofInterfaceItself =
        member instanceof Method
            && Modifier.isStatic(member.getModifiers())
            && member.getDeclaringClass().isInterface();
    return !(member instanceof Constructor) && !ofInterfaceItself;
  }

  /** Tells whether users can implement or extend the type. */
  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface() || members(type).anyMatch(Constructor.class::isInstance));
  }

  private static String describe(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    String declaration;
    if (member instanceof Field field) {
      declaration = name(field.getGenericType()) + " " + field.getName();
    } else if (member instanceof Method method) {
      declaration = signature(name(method.getGenericReturnType()) + " " + method.getName(), method);
    } else {
      declaration = signature("new", (Executable) member);
    }
    return (modifiers + " " + declaration).strip();
  }

  private static String signature(String head, Executable code) {
    String parameters = join(code.getGenericParameterTypes(), JavaApi::name, ", ");
    List<String> checked =
        Arrays.stream(code.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .filter(thrown -> !Error.class.isAssignableFrom(thrown))
            .map(JavaApi::name)
            .sorted()
            .toList();
    return (variables(code.getTypeParameters()) + " " + head).strip()
        + "("
        + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + ")"
        + (checked.isEmpty() ? "" : " throws " + String.join(", ", checked));
  }

  private static String variables(TypeVariable<?>[] variables) {
    Function<TypeVariable<?>, String> bounded =
        variable -> variable + " extends " + join(variable.getBounds(), JavaApi::name, " & ");
    return variables.length == 0
        ? ""
        : "<" + join(variables, bounded, ", ").replace(" extends Object", "") + ">";
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static <T> String join(T[] items, Function<T, String> text, String separator) {
    return Arrays.stream(items).map(text).collect(joining(separator));
  }
}
