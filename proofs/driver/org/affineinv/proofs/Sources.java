package org.affineinv.proofs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text that the provers check, by path from the top of the project. */
record Sources(SortedMap<String, String> files) {
  static final String CORE = "src/core/java/org/affineinv/core";
  private static final List<String> FOLDERS = List.of(CORE, "specs", "proofs/lemmas", "proofs/canaries");

  /** Any type, name and parameter list before a brace, so that no modifier can hide a method. */
  private static final Pattern SIGNATURE = Pattern.compile("([\\w\\]]+)\\s+(\\w+)\\s*\\(([^(){};]*)\\)[\\w\\s.,]*\\{");
  private static final Pattern PLAIN_COMMENT =
      Pattern.compile("//(?!([+-]\\w+)*@).*|/\\*(?!([+-]\\w+)*@)(?s:.*?)\\*/");

  static Sources read(Path project) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (String folder : FOLDERS) {
      try (var paths = Files.list(project.resolve(folder))) {
        for (Path path : paths.toList()) {
          files.put(folder + "/" + path.getFileName(), Files.readString(path).replace("\r\n", "\n"));
        }
      }
    }
    return new Sources(files);
  }

  Sources with(String path, String text) {
    SortedMap<String, String> changed = new TreeMap<>(files);
    changed.put(path, text);
    return new Sources(changed);
  }

  /** Copies the files, unchanged, into one empty folder, which is how KeY wants them. */
  List<Path> copyTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (var stale = Files.list(folder)) {
      for (Path path : stale.toList()) {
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

  static String className(String path) {
    return path.replaceAll(".*/|\\.java$", "");
  }

  /** The Java and the JML, without the comments that are for people. */
  static String withoutProse(String text) {
    return PLAIN_COMMENT.matcher(text).replaceAll("");
  }

  /** Every method, in the order of the files. */
  Map<String, Method> methods() {
    Map<String, Method> methods = new LinkedHashMap<>();
    files.forEach((path, whole) -> {
      String text = withoutProse(Twins.strip(whole)).replaceAll("(?m)^\\s*@(?!\\*/)", " ");
      Matcher signature = SIGNATURE.matcher(text);
      for (int from = text.indexOf('{') + 1; signature.find(from); ) {
        int end = closingBrace(text, signature.end());
        String name = className(path) + "." + signature.group(2);
        String contract = text.substring(from, signature.start());
        String body = text.substring(signature.end(), end);
        List<String> parameters =
            Stream.of(signature.group(3).split(",")).map(p -> p.strip().replaceAll(".*\\s", "")).toList();
        Method method = new Method(name, kind(path, contract), parameters, contract, body);
        if (methods.put(name, method) != null) {
          throw new IllegalArgumentException(name + " is overloaded; results are kept by name");
        }
        from = end + 1;
      }
    });
    return methods;
  }

  private static Method.Kind kind(String path, String contract) {
    if (!contract.matches("(?s).*\\bmodel\\s.*")) {
      return path.startsWith(CORE) ? Method.Kind.CODE : Method.Kind.PROOF;
    }
    boolean stated = contract.contains("ensures");
    return stated ? Method.Kind.LEMMA : Method.Kind.DEFINITION;
  }

  static int closingBrace(String text, int from) {
    int at = from;
    for (int depth = 1; depth > 0; at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
    }
    return at - 1;
  }
}
