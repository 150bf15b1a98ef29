package org.hubsmith.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.NativeLibrary;
import ilog.concert.IloException;
import ilog.cplex.IloCplex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeSideTest {
    @TempDir
    Path folder;

    @Test
    void aTruncatedLibraryIsReplacedEvenBySeveralAtOnce() throws IOException {
        Path file = NativeFile.extractInto(folder);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, new byte[10]);
        IntStream.range(0, 4).parallel().forEach(i -> {
            try {
                assertThat(NativeFile.extractInto(folder)).hasSize(whole.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aDamagedLibraryOfTheRightSizeIsReplaced() throws IOException {
        Path file = NativeFile.extractInto(folder);
        byte[] whole = Files.readAllBytes(file);
        byte[] damaged = whole.clone();
        damaged[damaged.length / 2] ^= 1;
        Files.write(file, damaged);

        assertThat(NativeFile.extractInto(folder)).hasBinaryContent(whole);
    }

    @Test
    void anOldWindowsRuntimeIsNamedWithItsCure() throws IOException {
        Path java = runtime("java", 36);
        Path system = runtime("system", 40);

        assertThatThrownBy(() -> WindowsRuntime.requireRecent(java, system))
                .hasMessageContainingAll(java.toString(), "is 14.36", "rename that file");
        Files.move(java.resolve("msvcp140.dll"), java.resolve("msvcp140.old"));
        assertThatNoException().isThrownBy(() -> WindowsRuntime.requireRecent(java, system));
        assertThatThrownBy(() -> WindowsRuntime.requireRecent(java, runtime("older system", 29)))
                .hasMessageContainingAll("is 14.29", "Install the latest");
    }

    /** A folder whose library holds nothing but the start of a VS_FIXEDFILEINFO. */
    private Path runtime(String name, int minor) throws IOException {
        Path place = Files.createDirectory(folder.resolve(name));
        Files.write(
                place.resolve("msvcp140.dll"),
                HexFormat.of()
                        .parseHex("4d5a0000bd04effe00000100" + HexFormat.of().toHexDigits((byte) minor)
                                + "000e0000001284"));
        return place;
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingNativeReachesStandardOutputEvenWithoutACache() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Child.class.getName());
        builder.environment()
                .put(
                        "XDG_CACHE_HOME",
                        Files.createFile(folder.resolve("not a folder")).toString());
        Path output = folder.resolve("output");
        Process child = builder.redirectOutput(output.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        assertThat(child.waitFor()).isZero();
        assertThat(output).hasContent("3.0");
    }

    /** Solves with a log whose every line makes C print, as a stray {@code printf} in HiGHS would. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IloException {
            try (IloCplex cplex = new IloCplex()) {
                cplex.addMaximize(cplex.numVar(0, 3));
                cplex.setOut(new ByteArrayOutputStream() {
                    @Override
                    public void flush() {
                        NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"stray"});
                    }
                });
                cplex.solve();
                System.out.println(cplex.getObjValue());
            }
        }
    }
}
