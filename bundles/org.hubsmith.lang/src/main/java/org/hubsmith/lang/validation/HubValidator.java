package org.hubsmith.lang.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.faults.Place;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Locator;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.source.XmiDefects;
import org.hubsmith.model.HubPackage;
import org.hubsmith.model.Model;

/**
 * Gives Xtext and EMF the {@link Analysis} that the command line and the editors show, with each fault at its object and
 * feature. An issue's data is its replacement text, if it has one.
 */
public class HubValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(HubPackage.eINSTANCE);
    }

    /** A model in XMI, or in no file at all, follows the same rules. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /** Xtext would swallow a NullPointerException, and pass a model that was not checked for a valid one. */
    @Override
    protected void handleExceptionDuringValidation(Throwable cause) {
        throw new IllegalStateException("The model could not be checked", cause);
    }

    @Check
    public void analyse(Model model) {
        if (!isComplete(model)) {
            return;
        }
        boolean loose = model.eResource() == null;
        Resource file = loose ? new ResourceImpl() : model.eResource();
        try {
            if (loose) {
                file.getContents().add(model);
            }
            Locator locator = new Locator(source -> ModelFiles.file(source).toString());
            ShownFault.in(file, new Analysis(new Sources(file), List.of(), locator))
                    .forEach(this::accept);
        } finally {
            if (loose) {
                file.getContents().clear();
            }
        }
    }

    /** A program can leave out what the grammar insists on. A damaged value is a fault that the reading reports. */
    private boolean isComplete(Model model) {
        boolean misread = Sources.reading(model.eResource())
                .filter(reading -> !reading.faults().isEmpty())
                .isPresent();
        boolean complete = true;
        for (EObject element : (Iterable<EObject>) model::eAllContents) {
            Optional<String> defect =
                    XmiDefects.ofOwnValues(element).filter(any -> !misread || NodeModelUtils.getNode(element) == null);
            defect.ifPresent(reason -> acceptError(
                    "this " + element.eClass().getName() + " " + reason,
                    element,
                    null,
                    INSIGNIFICANT_INDEX,
                    Rule.INVALID_XMI.code()));
            complete &= defect.isEmpty();
        }
        return complete;
    }

    private void accept(ShownFault shown) {
        Fault fault = shown.fault();
        Place place = shown.place();
        String code = fault.rule().code();
        String[] data =
                fault.replacement().filter(any -> !shown.isInImport()).stream().toArray(String[]::new);
        if (place.slot().isEmpty() && place.length() > 0) {
            if (fault.isError()) {
                acceptError(shown.message(), place.element(), place.offset(), place.length(), code, data);
            } else {
                acceptWarning(shown.message(), place.element(), place.offset(), place.length(), code, data);
            }
            return;
        }
        Place.Slot slot = place.slot().orElse(new Place.Slot(place.element(), null, 0));
        int index = slot.feature() != null && slot.feature().isMany() ? slot.index() : INSIGNIFICANT_INDEX;
        if (fault.isError()) {
            acceptError(shown.message(), slot.owner(), slot.feature(), index, code, data);
        } else {
            acceptWarning(shown.message(), slot.owner(), slot.feature(), index, code, data);
        }
    }
}
