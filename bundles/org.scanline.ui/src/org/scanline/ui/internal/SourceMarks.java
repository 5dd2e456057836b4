package org.scanline.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Place;
import org.scanline.formats.Severity;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** Squiggles under the places of diagnostics, with their messages as tool tips. */
public final class SourceMarks {
    private final SourceViewer viewer;
    private final AnnotationModel model;
    private final AnnotationPainter painter;
    private Annotation[] annotations = {};
    private List<Diagnostic> shown = List.of();

    @SuppressWarnings("deprecation") // The other strategy works through style ranges, which line styles replace.
    public SourceMarks(SourceViewer viewer, AnnotationModel model) {
        this.viewer = viewer;
        this.model = model;
        painter = new AnnotationPainter(viewer, new ByType());
        painter.addDrawingStrategy(this, new AnnotationPainter.SquigglesStrategy());
        for (Severity severity : Severity.values()) {
            painter.addAnnotationType(severity.label(), this);
        }
        viewer.addPainter(painter);
        StyledText text = viewer.getTextWidget();
        text.addListener(
                SWT.MouseMove, event -> text.setToolTipText(Controls.literal(messagesOn(text.getLineIndex(event.y)))));
    }

    public void show(List<Diagnostic> diagnostics) {
        shown = diagnostics;
        for (Severity severity : Severity.values()) {
            painter.setAnnotationTypeColor(
                    severity.label(), Theme.of(viewer.getTextWidget()).of(severity));
        }
        Map<Annotation, Position> added = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.place() instanceof Place.Line place) {
                added.put(new Annotation(diagnostic.severity().label(), false, diagnostic.message()), wordAt(place));
            }
        }
        model.replaceAnnotations(annotations, added);
        annotations = added.keySet().toArray(Annotation[]::new);
    }

    /** The messages about a line, which is counted from 0. */
    public String messagesOn(int line) {
        return shown.stream()
                .filter(diagnostic -> diagnostic.place() instanceof Place.Line place && place.line() == line + 1)
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n"));
    }

    /** The word at a place; the line's last character if the place lies beyond it. */
    public Position wordAt(Place.Line place) {
        try {
            IRegion line = viewer.getDocument().getLineInformation(place.line() - 1);
            String text = viewer.getDocument().get(line.getOffset(), line.getLength());
            int start = Math.max(0, Math.min(place.column(), text.length()) - 1);
            int end = Math.min(start + 1, text.length());
            while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
                end++;
            }
            return new Position(line.getOffset() + start, end - start);
        } catch (BadLocationException pastTheEnd) {
            return new Position(viewer.getDocument().getLength(), 0);
        }
    }

    @NonNullByDefault({})
    private static final class ByType implements IAnnotationAccess {
        @Override
        public Object getType(Annotation annotation) {
            return annotation.getType();
        }

        @Override
        public boolean isMultiLine(Annotation annotation) {
            return false;
        }

        @Override
        public boolean isTemporary(Annotation annotation) {
            return true;
        }
    }
}
