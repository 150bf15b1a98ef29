package org.hubsmith.lang.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.emf.ecore.EClass;
import org.hubsmith.model.HubPackage;
import org.junit.jupiter.api.Test;

class DeviceKindTest {
    @Test
    void everyDeviceOfTheMetamodelHasAMeaning() {
        assertThat(HubPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(EClass.class::isInstance)
                        .map(EClass.class::cast)
                        .filter(type -> !type.isAbstract() && HubPackage.Literals.DEVICE.isSuperTypeOf(type))
                        .map(DeviceKind::of))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
