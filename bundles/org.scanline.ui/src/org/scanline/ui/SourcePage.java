package org.scanline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;
import org.scanline.ui.internal.FindInSource;
import org.scanline.ui.internal.Messages;
import org.scanline.ui.internal.SourceMarks;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** A document as the text that would be saved. Typing here and editing elsewhere share one undo history. */
public final class SourcePage {
    private final Document<?> document;
    private final Composite page;
    private final SourceViewer viewer;
    private final StyledText text;
    private final SourceMarks marks;
    private final Label note;
    private TextStyle style = TextStyle.PLAIN;
    private boolean following;

    public SourcePage(Composite parent, IWorkbenchPartSite site, Document<?> document, Highlighter highlighter) {
        this.document = document;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(page, ruler, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(viewer.getControl());
        AnnotationModel annotations = new AnnotationModel();
        viewer.setDocument(new org.eclipse.jface.text.Document(), annotations);
        marks = new SourceMarks(viewer, annotations);
        note = Controls.label(page, "");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(1, SWT.DEFAULT)
                .applyTo(note);

        text = Controls.named(viewer.getTextWidget(), "Source");
        text.setFont(JFaceResources.getTextFont());
        numbers.setFont(JFaceResources.getTextFont());
        text.setLeftMargin(6);
        text.setTabs(8);
        text.addLineStyleListener(event -> colour(event, highlighter));
        text.addPaintListener(event -> match(numbers));
        text.addModifyListener(event -> typed());
        text.addCaretListener(event -> showNote());
        new FindInSource(viewer, site);

        document.onChange(this::follow).endWith(page);
        document.onMarks(this::showMarks).endWith(page);
        follow();
    }

    public Control control() {
        return page;
    }

    public void setFocus() {
        text.setFocus();
    }

    /** Selects the word at a line and column. */
    public void reveal(Place place) {
        if (place instanceof Place.Line line) {
            Position word = marks.wordAt(line);
            viewer.setSelectedRange(word.offset, word.length);
            viewer.revealRange(word.offset, word.length);
        }
    }

    private void typed() {
        if (!following) {
            following = true;
            document.type(new Text(viewer.getDocument().get(), style));
            following = false;
        }
    }

    private void follow() {
        if (following) {
            return;
        }
        following = true;
        try {
            Text source = sourceOf(document);
            style = source.style();
            boolean binary = source.content().indexOf('\0') >= 0;
            viewer.setEditable(!binary);
            replaceWith(binary ? document.format().title() + " is not text." : source.content());
        } catch (FormatException e) {
            viewer.setEditable(false);
            replaceWith(Messages.of(e.diagnostic(), document.path()));
        } finally {
            following = false;
        }
        showMarks();
    }

    private static <T> Text sourceOf(Document<T> document) throws FormatException {
        Storage<T> storage = document.storage();
        Optional<Text> typed = document.revision().textIn(storage.format());
        return typed.isPresent() ? typed.get() : Text.decode(storage.encode(document.revision(), storage.newReport()));
    }

    /** Replaces only what differs, so that the view stays where it is and the caret goes to the change. */
    private void replaceWith(String wanted) {
        String present = viewer.getDocument().get();
        if (present.isEmpty() || wanted.isEmpty()) {
            viewer.getDocument().set(wanted);
            return;
        }
        int shorter = Math.min(present.length(), wanted.length());
        int head = 0;
        while (head < shorter && present.charAt(head) == wanted.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && present.charAt(present.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
            tail++;
        }
        if (head + tail < Math.max(present.length(), wanted.length())) {
            // The widget refuses a range that starts or ends inside a CR LF.
            head -= head > 0 && present.charAt(head - 1) == '\r' ? 1 : 0;
            tail -= tail > 0 && present.charAt(present.length() - tail) == '\n' ? 1 : 0;
            int end = wanted.length() - tail;
            text.replaceTextRange(head, present.length() - tail - head, wanted.substring(head, end));
            viewer.setSelectedRange(end, 0);
            viewer.revealRange(end, 0);
        }
    }

    private void showMarks() {
        String file = document.path().toString();
        List<Diagnostic> all = new ArrayList<>(document.diagnostics());
        all.removeIf(diagnostic -> !diagnostic.file().equals(file));
        for (Mark mark : document.marks()) {
            for (Spot spot : mark.spots()) {
                if (spot instanceof Spot.InSource source) {
                    all.add(new Diagnostic(file, source.place(), mark.severity(), mark.message()));
                }
            }
        }
        marks.show(all.stream().distinct().toList());
        showNote();
    }

    private void showNote() {
        int line = text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount()));
        note.setText(Controls.literal(marks.messagesOn(line).lines().findFirst().orElse("Line " + (line + 1))));
    }

    private void match(LineNumberRulerColumn numbers) {
        if (!text.getBackground().equals(numbers.getControl().getBackground())) {
            numbers.setBackground(text.getBackground());
            numbers.setForeground(Theme.of(text).muted());
            numbers.redraw();
        }
    }

    private void colour(LineStyleEvent event, Highlighter highlighter) {
        Theme theme = Theme.of(text);
        event.styles = highlighter.tokens(event.lineText).stream()
                .map(token -> new StyleRange(
                        event.lineOffset + token.start(), token.length(), colourOf(token.kind(), theme), null))
                .toArray(StyleRange[]::new);
    }

    private static Color colourOf(Highlighter.Kind kind, Theme theme) {
        return switch (kind) {
            case COMMENT -> theme.muted();
            case KEYWORD -> theme.pick(0x8A1F8F, 0xD9A0F5);
            case STRING -> theme.pick(0x116329, 0x8DDB8C);
            case NUMBER -> theme.pick(0x9A4A00, 0xF5B97F);
            case NAME -> theme.pick(0x0B55B8, 0x79C0FF);
        };
    }
}
