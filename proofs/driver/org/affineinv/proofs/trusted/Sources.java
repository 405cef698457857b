package org.affineinv.proofs.trusted;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Texts, by their paths from the top of the project. */
public record Sources(SortedMap<String, String> files) {
  public static final String PACKAGE = "org.affineinv.core";
  public static final String CORE = "src/core/java/org/affineinv/core/";
  public static final String SPECS = "specs/";

  /** What the provers check. A stray class of the core's package is taken in, so that the gate refuses it. */
  public static Sources proved(Path project) throws IOException {
    Sources all = read(project, "src/core", SPECS, "proofs/lemmas", "src/main/java/org/affineinv/core");
    all.files.keySet().removeIf(path -> path.matches(SPECS + "\\w+\\.(md|lean)"));
    return all;
  }

  /** Every file in or below the given places. */
  public static Sources read(Path project, String... places) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (Path place : List.of(places).stream().map(project::resolve).filter(Files::exists).toList()) {
      try (var paths = Files.walk(place)) {
        for (Path path : paths.filter(path -> !Files.isDirectory(path)).toList()) {
          files.put(project.relativize(path).toString(), Files.readString(path, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return new Sources(files);
  }

  public Sources with(String path, String text) {
    SortedMap<String, String> changed = new TreeMap<>(files);
    changed.put(path, text);
    return new Sources(changed);
  }

  /** Copies the files into one folder that holds nothing else, which is how KeY wants them. */
  public List<Path> copyTo(Path folder) throws IOException {
    try (var stale = Files.walk(Files.createDirectories(folder))) {
      for (Path path : stale.filter(path -> !Files.isDirectory(path)).toList()) {
        Files.delete(path);
      }
    }
    List<Path> copies = new ArrayList<>();
    for (var file : files.entrySet()) {
      copies.add(Files.writeString(folder.resolve(className(file.getKey()) + ".java"), file.getValue()));
    }
    return copies;
  }

  String digest() {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      files.forEach((path, text) -> sha.update((path + "\0" + text + "\0").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String className(String path) {
    return path.replaceAll(".*/|\\.java$", "");
  }
}
