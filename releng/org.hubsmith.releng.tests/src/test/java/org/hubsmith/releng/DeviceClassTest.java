package org.hubsmith.releng;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A test of a device's class lets a new device slip by. Ask the device instead, or extend one of the visitors. */
class DeviceClassTest {
    private static final String DEVICE = "org.hubsmith.system.device.Device";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hubsmith");

    @Test
    void threeVisitorsChooseByTheClassOfADevice() {
        assertThat(CLASSES.get(DEVICE + "$Visitor").getAllSubclasses())
                .extracting(type -> type.getSource().orElseThrow().getFileName().orElseThrow())
                .containsExactlyInAnyOrder("DeviceRules.java", "Devices.java", "DeviceAudits.java");
    }

    @Test
    void nothingElseTestsIt() {
        Stream<JavaClass> kinds = Stream.of(DEVICE, "org.hubsmith.model.Device")
                .flatMap(root -> CLASSES.get(root).getAllSubclasses().stream());

        assertThat(kinds.flatMap(kind -> kind.getInstanceofChecksWithTypeOfSelf().stream())
                        .filter(check ->
                                !check.getOwner().getOwner().getPackageName().startsWith("org.hubsmith.model"))
                        .map(check -> check.getOwner().getFullName()))
                .isEmpty();
    }
}
