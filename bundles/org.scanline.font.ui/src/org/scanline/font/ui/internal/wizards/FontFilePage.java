package org.scanline.font.ui.internal.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.scanline.font.BitmapFont;
import org.scanline.font.ui.internal.dialogs.Form;
import org.scanline.font.ui.internal.dialogs.Preview;
import org.scanline.font.ui.internal.dialogs.Proposal;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.ui.widgets.NewFilePage;

/** A page that shows the font that its fields describe, and writes it to a new file. */
abstract class FontFilePage extends NewFilePage {
    private Optional<Preview> preview = Optional.empty();
    private Optional<String> problem = Optional.empty();

    FontFilePage(String title, String description, IStructuredSelection selection) {
        super(title, description, selection);
    }

    /** Adds the fields, and returns what reads them. */
    abstract Supplier<Proposal.Maker> createFields(Form form);

    abstract Format<BitmapFont> format();

    @Override
    protected final void createFields(Composite grid) {
        List<Runnable> onChange = new ArrayList<>();
        Supplier<Proposal.Maker> fields = createFields(new Form(grid, () -> onChange.forEach(Runnable::run)));
        Preview created = new Preview(grid, found -> {
            problem = found;
            validate();
        });
        preview = Optional.of(created);
        onChange.add(() -> created.update(checked(fields.get(), format())));
        onChange.forEach(Runnable::run);
    }

    @Override
    protected final Optional<String> problem() {
        return problem;
    }

    final boolean finish() {
        Optional<Proposal> proposal = preview.flatMap(Preview::settled);
        if (proposal.isEmpty()) {
            return false;
        }
        String name = String.valueOf(path().orElseThrow().getFileName());
        try {
            byte[] content = format().write(proposal.get().font(), Options.NONE, new Report(name));
            return create(Packing.forFileName(name).pack(content));
        } catch (FormatException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    /** Tries the format, so that what it refuses or drops is known before the file is made. */
    private static Proposal.Maker checked(Proposal.Maker maker, Format<BitmapFont> format) {
        return () -> {
            Proposal proposal = maker.make();
            Report report = new Report(format.title());
            format.write(proposal.font(), Options.NONE, report);
            String losses =
                    report.losses().stream().map(loss -> "\nNot saved: " + loss).collect(Collectors.joining());
            return new Proposal(proposal.font(), proposal.summary() + losses, proposal.shown());
        };
    }
}
