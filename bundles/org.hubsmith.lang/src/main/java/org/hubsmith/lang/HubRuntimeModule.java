package org.hubsmith.lang;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.hubsmith.lang.serializer.HubSerializer;
import org.hubsmith.lang.source.HubResource;
import org.hubsmith.lang.source.HubScopes;
import org.hubsmith.lang.syntax.ReadingParser;
import org.hubsmith.lang.syntax.TerminalValues;
import org.hubsmith.lang.validation.HubValidator;

/** The language's own parts, in place of Xtext's defaults. */
public class HubRuntimeModule extends AbstractHubRuntimeModule {
    /** Leaves unknown names to the validator, which can suggest the right one. */
    public static class QuietLinking extends LinkingDiagnosticMessageProvider {
        @Override
        public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
            return null;
        }
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return ReadingParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TerminalValues.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return HubScopes.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return HubSerializer.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return HubResource.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return QuietLinking.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends HubValidator> bindHubValidator() {
        return HubValidator.class;
    }
}
