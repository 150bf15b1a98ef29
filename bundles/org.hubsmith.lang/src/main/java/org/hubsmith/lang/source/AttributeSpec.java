package org.hubsmith.lang.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hubsmith.model.HubPackage;

/**
 * What the metamodel says about an attribute that users write as {@code name = value}.
 *
 * @param unit in which it is resolved; empty for a plain number, and "money" is the model's currency
 * @param defaultText a number in that unit, "unlimited" or a description; empty if the attribute is required
 * @param words all that it takes, if it takes only words
 */
public record AttributeSpec(
        EStructuralFeature feature,
        Shape shape,
        String unit,
        Bounds bounds,
        Optional<String> defaultText,
        Optional<Adverse> adverse,
        List<String> words) {
    /** The form of its value. */
    public enum Shape {
        SINGLE,
        PROFILE,
        RANGE,
        SIZE,
        WORD,
        CHOICE
    }

    /** The end of an uncertainty set that is the worse for it. */
    public enum Adverse {
        LOW,
        HIGH
    }

    private static final String ANNOTATION = "http://www.hubsmith.org/attribute";
    private static final Map<EClass, Map<String, AttributeSpec>> BY_TYPE = new ConcurrentHashMap<>();

    /** The keywords of the attributes of all types. */
    public static final Set<String> NAMES = HubPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
            .filter(feature -> feature.getEAnnotation(ANNOTATION) != null)
            .map(EStructuralFeature::getName)
            .collect(Collectors.toUnmodifiableSet());

    /** The attributes of a type by name, with its own before those that it inherits. */
    public static Map<String, AttributeSpec> of(EClass type) {
        return BY_TYPE.computeIfAbsent(type, AttributeSpec::read);
    }

    public String name() {
        return feature.getName();
    }

    /** Whether the word {@code unlimited} may be its value. */
    public boolean mayBeUnlimited() {
        return defaultText.filter(text -> text.contains("unlimited")).isPresent()
                || "value".equals(EcoreUtil.getAnnotation(feature, ANNOTATION, "unlimited"));
    }

    /** Whether the word {@code unlimited} may be an end of its range. */
    public boolean mayEndUnlimited() {
        return "end".equals(EcoreUtil.getAnnotation(feature, ANNOTATION, "unlimited"));
    }

    /** Whether {@code curve(…)} may be its value. */
    public boolean mayBeCurve() {
        return EcoreUtil.getAnnotation(feature, ANNOTATION, "curve") != null;
    }

    public String documentation() {
        return EcoreUtil.getDocumentation(feature);
    }

    private static Map<String, AttributeSpec> read(EClass type) {
        List<EClass> types = new ArrayList<>(type.getEAllSuperTypes());
        types.add(type);
        Collections.reverse(types);
        Map<String, AttributeSpec> attributes = new LinkedHashMap<>();
        types.stream()
                .flatMap(declaring -> declaring.getEStructuralFeatures().stream())
                .filter(feature -> feature.getEAnnotation(ANNOTATION) != null)
                .forEach(feature -> attributes.put(feature.getName(), read(feature)));
        return Collections.unmodifiableMap(attributes);
    }

    private static AttributeSpec read(EStructuralFeature feature) {
        Function<String, Optional<String>> detail =
                key -> Optional.ofNullable(EcoreUtil.getAnnotation(feature, ANNOTATION, key));
        return new AttributeSpec(
                feature,
                Shape.valueOf(detail.apply("shape").orElseThrow().toUpperCase(Locale.ROOT)),
                detail.apply("unit").orElse(""),
                Bounds.parse(detail.apply("bounds").orElse("..")),
                detail.apply("default"),
                detail.apply("adverse").map(end -> Adverse.valueOf(end.toUpperCase(Locale.ROOT))),
                words(feature));
    }

    private static List<String> words(EStructuralFeature feature) {
        if (feature.getEType() instanceof EEnum type) {
            return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return feature instanceof EAttribute ? List.of("true", "false") : List.of();
    }
}
