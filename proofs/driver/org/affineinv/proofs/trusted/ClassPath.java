package org.affineinv.proofs.trusted;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The driver's own class path. KeY loads its rules from there, so a stray file could replace them. */
public final class ClassPath {
  private ClassPath() {}

  /** The contents of each library, for the digest. The rest may hold only the driver's classes, or cvc5's native code. */
  public static Map<String, String> libraries(String classPath) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path entry : Stream.of(classPath.split(File.pathSeparator)).map(Path::of).toList()) {
      String name = entry.getFileName().toString();
      if (Files.isDirectory(entry)) {
        allow(Sources.read(entry, "").files().keySet().stream(), "org/affineinv/proofs/[\\w/$-]+\\.class", entry);
      } else if (name.matches("cvc5-.*-(linux|osx)-\\w+\\.jar")) {
        // It differs between platforms, and the records must not.
        try (ZipFile jar = new ZipFile(entry.toFile())) {
          allow(jar.stream().map(ZipEntry::getName), "cvc5-libs/.*|META-INF/(MANIFEST.MF)?", entry);
        }
      } else {
        contents.put("class path: " + name, Files.readString(entry, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private static void allow(Stream<String> files, String pattern, Path entry) {
    files.forEach(file -> Refusal.unless(file.matches(pattern), entry.toString(),
        file + " may not be on the driver's class path"));
  }
}
