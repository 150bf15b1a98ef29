package org.hubsmith.lang.source;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.serializer.ISerializer;
import org.hubsmith.model.Declaration;
import org.hubsmith.model.Expression;
import org.hubsmith.model.HubFactory;
import org.hubsmith.model.Model;
import org.hubsmith.model.TextLiteral;

/** Writes a model as one file, with its imports' declarations in it. */
public final class SingleFile {
    private SingleFile() {}

    /** {@code tables} are the values that name a table's file; each is rewritten to hold from {@code destination}. */
    private static Model merge(Sources sources, Map<Expression, Path> tables, Path destination) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model model = HubFactory.eINSTANCE.createModel();
        model.getDeclarations().addAll(copier.copyAll(sources.all(Declaration.class)));
        copier.copyReferences();
        Path target = destination.toAbsolutePath().normalize();
        tables.forEach((value, file) -> {
            if (copier.get(value) instanceof TextLiteral text) {
                boolean sameDrive = file.getRoot().equals(target.getRoot());
                text.setValue((sameDrive ? target.getParent().relativize(file) : file)
                        .toString()
                        .replace('\\', '/'));
            }
        });
        return model;
    }

    public static String text(Sources sources, Map<Expression, Path> tables, Path destination) {
        return HubLanguage.injector().getInstance(ISerializer.class).serialize(merge(sources, tables, destination));
    }

    public static String xmi(Sources sources, Map<Expression, Path> tables, Path destination) {
        XMLResource resource = new XMIResourceImpl(ModelFiles.uri(destination));
        resource.setEncoding("UTF-8");
        resource.getContents().add(merge(sources, tables, destination));
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
