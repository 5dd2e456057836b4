package org.scanline.console.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.scanline.console.Configuration;
import org.scanline.console.ui.internal.form.Form;
import org.scanline.formats.Format;
import org.scanline.formats.Formats;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.FileKind;
import org.scanline.ui.SourcePage;
import org.scanline.ui.Spot;
import org.scanline.ui.widgets.Controls;

/** The editor of console configurations: a form and the source text of one document. */
public final class ConfigurationEditor extends DocumentEditor<Configuration> {
    /** Lets configurations open by their content. */
    public static final class Kind implements FileKind {
        @Override
        public Formats<?> formats() {
            return Configuration.FORMATS;
        }
    }

    private record Pages(CTabFolder tabs, Form form, SourcePage source) {
        boolean showsSource() {
            return tabs.getSelection().getControl() == source.control();
        }
    }

    private Optional<Pages> pages = Optional.empty();

    public ConfigurationEditor() {
        super(Configuration.FORMATS);
    }

    @Override
    protected void createContent(Composite parent, Document<Configuration> document) {
        CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        Form form = new Form(tabs, document, this::showStatus);
        SourcePage source = new SourcePage(tabs, getSite(), document, new TomlHighlighter());
        Controls.tab(tabs, "Settings", form.control());
        Controls.tab(tabs, "Source", source.control());
        tabs.setSelection(0);
        pages = Optional.of(new Pages(tabs, form, source));
    }

    @Override
    protected void focusContent() {
        Pages open = pages.orElseThrow();
        if (open.showsSource()) {
            open.source().setFocus();
        } else {
            open.form().setFocus();
        }
    }

    /** A key is shown on the page that the user works in, and in the source if the form has no field for it. */
    @Override
    protected void reveal(Spot spot) {
        Pages open = pages.orElseThrow();
        if (spot instanceof Spot.Setting setting) {
            if (open.showsSource() || !open.form().reveal(setting.key())) {
                reveal(new Spot.InSource(document().orElseThrow().value().placeOf(setting.key())));
            }
        } else if (spot instanceof Spot.InSource text) {
            open.tabs().setSelection(1);
            open.source().reveal(text.place());
        }
    }

    @Override
    protected Configuration forSavingInto(Configuration value, Format<Configuration> format, Path target) {
        return value.at(document().orElseThrow().path()).movedTo(target);
    }
}
