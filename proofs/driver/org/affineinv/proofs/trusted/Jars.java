package org.affineinv.proofs.trusted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Checks that the core that ships is the core that is proved. javac takes a class of its package from any folder. */
public final class Jars {
  private static final String PACKAGE = Sources.PACKAGE.replace('.', '/') + "/";

  private Jars() {}

  /** Compiles the sources alone, as Maven would, and returns the folder of their classes. */
  public static Path compile(Sources sources, Path work) throws IOException {
    Path classes = Files.createTempDirectory(Files.createDirectories(work), "classes");
    List<String> arguments = new ArrayList<>(List.of("-g", "--release", "17", "-proc:none", "-cp", "none", "-d", "" + classes));
    sources.copyTo(work.resolve("src")).forEach(file -> arguments.add(file.toString()));
    Refusal.unless(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) == 0,
        work.toString(), "the proved sources do not compile alone");
    return classes.resolve(PACKAGE);
  }

  /** Every class of the core's package, in every jar of the folder, must be one of the proved ones, byte for byte. */
  public static void check(Path folder, Path proved) throws IOException {
    int compared = 0;
    try (var jars = Files.newDirectoryStream(folder, "*.jar")) {
      for (Path path : jars) {
        try (ZipFile jar = new ZipFile(path.toFile())) {
          for (var entry : Collections.list(jar.entries())) {
            if (entry.getName().matches("(.*/)?" + PACKAGE + ".*\\.class")) {
              byte[] shipped = jar.getInputStream(entry).readAllBytes();
              checkInert(shipped, path + ": " + entry.getName());
              Path own = proved.resolve(entry.getName().replaceAll(".*/", ""));
              Refusal.unless(Files.exists(own) && Arrays.equals(Files.readAllBytes(own), shipped), path.toString(),
                  entry.getName() + " is not compiled from the proved sources; if the jar is an old one, run mvn clean");
              compared++;
            }
          }
        }
      }
    }
    Refusal.unless(compared > 0, folder.toString(), "no jar here has the core");
  }

  /** No prover runs an initialiser, or expects a static variable. So the bytecode may have none, whatever the gate saw. */
  private static void checkInert(byte[] bytecode, String place) {
    ClassNode type = new ClassNode();
    new ClassReader(bytecode).accept(type, ClassReader.SKIP_DEBUG);
    type.fields.forEach(field -> Refusal.unless((field.access & Opcodes.ACC_STATIC) == 0
        || (field.access & Opcodes.ACC_FINAL) != 0 && field.value != null, place, field.name + " is a static variable"));
    // The constructor that javac supplies loads this, calls that of Object, and returns.
    type.methods.forEach(method -> Refusal.unless(!method.name.equals("<clinit>") && (!method.name.equals("<init>")
        || method.instructions.size() == 3 && type.superName.equals("java/lang/Object")), place, "it has an initialiser"));
  }
}
