package org.affineinv.cli;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A last line in a picture, with the checksum of all before it. It shows that nobody has changed the picture since. */
record Stamp(String commentStart, String commentEnd) {
  String add(String picture) {
    try {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(picture.getBytes(StandardCharsets.UTF_8));
      return picture + commentStart + " drawn by affinv, sha256 " + HexFormat.of().formatHex(sum) + commentEnd + "\n";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  boolean isIntact(String file) {
    return file.equals(add(file.substring(0, file.lastIndexOf('\n', file.length() - 2) + 1)));
  }
}
