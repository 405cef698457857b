package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Example;

/** Users rely on each line of public-members.txt, so none may change or go, and a new one is a promise. */
class PublicMembersTest {
  private static final Path CLASSES = Path.of("target/module");

  @Example
  void theExportedMembersAreThoseOfTheList() throws IOException, ReflectiveOperationException {
    SortedSet<String> members = new TreeSet<>();
    var module = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(CLASSES.resolve("module-info.class"))));
    for (var exported : module.exports()) {
      try (Stream<Path> files = Files.list(CLASSES.resolve(exported.source().replace('.', '/')))) {
        for (String name : files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".class")).toList()) {
          describe(Class.forName(exported.source() + "." + name.replace(".class", "")), members);
        }
      }
    }
    Files.write(Path.of("target/public-members.txt"), members);
    assertThat(members).as("today's members, which are in target/public-members.txt")
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/public-members.txt")));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void describe(Class<?> type, SortedSet<String> members) throws ReflectiveOperationException {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    // The cases of a sealed type or an enum are one line, since a new case breaks a user's switch.
    List<String> supertypes = Stream.concat(Stream.ofNullable(type.getGenericSuperclass()),
        Arrays.stream(type.getGenericInterfaces())).map(Type::getTypeName).toList();
    Object[] cases = type.isSealed() ? Arrays.stream(type.getPermittedSubclasses()).map(Class::getSimpleName).sorted().toArray()
        : type.getEnumConstants();
    members.add(line(type, Modifier.toString(type.getModifiers()) + " " + supertypes
        + (cases == null ? "" : " with the cases " + Arrays.toString(cases))));
    Stream.concat(Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(PublicMembersTest::isApi)
        .forEach(member -> members.add(line(type, member.toGenericString() + (member.isVarArgs() ? " with varargs" : ""))));
    for (Field field : Arrays.stream(type.getDeclaredFields()).filter(PublicMembersTest::isApi).toList()) {
      // A user's compiler copies the value of a constant.
      members.add(line(type, field.toGenericString() + (field.getType().isPrimitive() ? " = " + field.get(null) : "")));
    }
  }

  private static boolean isApi(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static String line(Class<?> type, String member) {
    return type.getName() + ": " + member.replace(type.getName() + ".", "").replaceAll("(java|org)\\.([a-z]+\\.)+", "");
  }
}
