package org.scanline.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.scanline.formats.Detection;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Source;
import org.scanline.ui.Editors;
import org.scanline.ui.FileKind;

/** Chooses the editor by what a file holds, since fonts, keymaps and palettes go by all sorts of names. */
@NonNullByDefault({})
public final class EditorByContent implements IEditorAssociationOverride {
    private static final String KINDS = "org.scanline.ui.fileKinds";

    private record Claim(IEditorDescriptor editor, Detection<?> detection) {}

    private String lastAsked = "";
    private Optional<Claim> lastAnswer = Optional.empty();

    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor usual) {
        Optional<Claim> claim = claimOn(input);
        boolean ours = claim.isPresent()
                && (usual == null
                        || usual.getId().startsWith("org.scanline.")
                        || claim.get().detection().match() == Match.CERTAIN
                        || claim.get().detection().match() == Match.LIKELY && isPlainTextEditor(usual));
        return ours ? claim.get().editor() : usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
        return Stream.concat(claimOn(input).map(Claim::editor).stream(), Arrays.stream(usual))
                .distinct()
                .toArray(IEditorDescriptor[]::new);
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String name, IContentType type, IEditorDescriptor usual) {
        return usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] usual) {
        return usual;
    }

    private static boolean isPlainTextEditor(IEditorDescriptor editor) {
        return editor.getId().equals("org.eclipse.ui.DefaultTextEditor")
                || editor.getId().equals("org.eclipse.ui.genericeditor.GenericEditor");
    }

    /** The platform asks several times for each file that it opens. */
    private synchronized Optional<Claim> claimOn(IEditorInput input) {
        Optional<Path> file = Editors.pathOf(input);
        String asked = file.map(path -> path + " " + Stamp.of(path)).orElse("");
        if (!asked.equals(lastAsked)) {
            lastAsked = asked;
            lastAnswer = file.flatMap(EditorByContent::bestClaimOn);
        }
        return lastAnswer;
    }

    private static Optional<Claim> bestClaimOn(Path file) {
        try {
            Source source = Source.open(file);
            return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(KINDS))
                    .flatMap(kind -> claimOf(kind, source).stream())
                    .reduce((best, next) -> next.detection().beats(best.detection()) ? next : best);
        } catch (FormatException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<Claim> claimOf(IConfigurationElement kind, Source source) {
        try {
            IEditorDescriptor editor =
                    PlatformUI.getWorkbench().getEditorRegistry().findEditor(kind.getAttribute("editorId"));
            return ((FileKind) kind.createExecutableExtension("class"))
                    .formats()
                    .detect(source)
                    .filter(detection -> editor != null)
                    .map(detection -> new Claim(editor, detection));
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
            return Optional.empty();
        }
    }
}
