package org.scanline.deploy.ui.internal;

import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.ui.widgets.Controls;

/**
 * A page that works out in the background what Finish would do, and says so before anything is written.
 *
 * @param <T> the plan
 */
abstract class PlanPage<T> extends WizardPage {
    static final int COLUMNS = 3;

    private static final int TYPING_PAUSE_MILLIS = 150;
    private static final int FIELD_WIDTH = 300;

    private Optional<Summary> summary = Optional.empty();
    private Optional<T> plan = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private Optional<Job> latest = Optional.empty();

    /**
     * Makes a plan, on any thread.
     *
     * @param <T> the plan
     */
    interface Planner<T> {
        T plan() throws FormatException;
    }

    PlanPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
        setPageComplete(false);
    }

    /** Adds the fields to a grid of {@link #COLUMNS}, and {@link #createSummary the summary} among them. */
    abstract void createFields(Composite grid);

    /** For the fields as they are now; none while they are not filled in. */
    abstract Optional<Planner<T>> planner();

    abstract void describe(T ready, Summary into);

    /** Why Finish cannot carry out a plan with the fields as they are. */
    abstract Optional<String> obstacle(T ready) throws FormatException;

    abstract void carryOut(T ready) throws FormatException, CoreException;

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).spacing(10, 8).applyTo(grid);
        createFields(grid);
        setControl(grid);
        replan();
    }

    final void createSummary(Composite grid) {
        summary = Optional.of(new Summary(grid, COLUMNS));
    }

    /** Tells whether it is done; if not, the page says why. */
    final boolean finish() {
        try {
            carryOut(plan.orElseThrow());
            return true;
        } catch (FormatException | CoreException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    /** For a change of the fields that the plan depends on. */
    final void replan() {
        latest.ifPresent(Job::cancel);
        latest = planner().map(this::jobFor);
        show(Optional.empty(), Optional.empty());
        latest.ifPresent(job -> job.schedule(TYPING_PAUSE_MILLIS));
    }

    /** For a change of the other fields. */
    final void validate() {
        Optional<String> problem = failure;
        try {
            problem = plan.isPresent() ? obstacle(plan.get()) : failure;
        } catch (FormatException e) {
            problem = Optional.of(sentence(e));
        } catch (InvalidPathException e) {
            problem = Optional.of("That is not a usable name: " + e.getReason() + ".");
        }
        setErrorMessage(problem.isPresent() ? problem.get() : null);
        setPageComplete(plan.isPresent() && problem.isEmpty());
    }

    /** Adds a label and a list that takes the rest of the row but {@code spare} columns. */
    static Combo list(Composite grid, String label, Stream<String> items, int spare) {
        Controls.label(grid, label + ":");
        Combo list = Controls.named(new Combo(grid, SWT.READ_ONLY), label.replace("&", ""));
        list.setItems(items.toArray(String[]::new));
        list.select(0);
        stretch(list, spare);
        return list;
    }

    static Text field(Composite grid, String label, int spare) {
        Controls.label(grid, label + ":");
        Text field = Controls.named(new Text(grid, SWT.BORDER), label.replace("&", ""));
        stretch(field, spare);
        return field;
    }

    private static void stretch(Control control, int spare) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(COLUMNS - 1 - spare, 1)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
    }

    private Job jobFor(Planner<T> planner) {
        Display display = getShell().getDisplay();
        Job job = Job.createSystem(getName(), monitor -> {
            Job own = Job.getJobManager().currentJob();
            Runnable result;
            try {
                T made = planner.plan();
                result = () -> show(Optional.ofNullable(made), Optional.empty());
            } catch (FormatException e) {
                result = () -> show(Optional.empty(), Optional.of(sentence(e)));
            }
            Runnable outcome = result;
            display.asyncExec(() -> {
                if (!getControl().isDisposed() && latest.filter(own::equals).isPresent()) {
                    latest = Optional.empty();
                    outcome.run();
                }
            });
        });
        return job;
    }

    private void show(Optional<T> newPlan, Optional<String> newFailure) {
        plan = newPlan;
        failure = newFailure;
        Summary text = summary.orElseThrow();
        text.clear();
        plan.ifPresent(ready -> describe(ready, text));
        text.add("This cannot be done", failure.stream().toList());
        text.add(
                "One moment", latest.stream().map(job -> "Reading the files...").toList());
        validate();
    }

    private static String sentence(FormatException failure) {
        Diagnostic cause = failure.diagnostic();
        return cause.file() + cause.place().suffix() + ": " + cause.message();
    }
}
