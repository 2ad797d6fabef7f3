package org.spectrace.desktop.kit;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.windows.WindowManager;
import org.spectrace.core.engine.StepFailure;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.view.Controls;

/** Dialogs of one sentence. */
public final class Dialogs {
  private static final Logger LOG = Logger.getLogger(Dialogs.class.getName());
  private static final int WIDTH_IN_EMS = 34;

  /** Views that fail for one cause share one dialog. */
  private static final Set<String> SHOWING = new HashSet<>();

  private static final Set<String> FAILED = new HashSet<>();

  private Dialogs() {}

  /** Runs something that the user asked for, and explains if it is refused. */
  public static void attempt(Runnable command) {
    try {
      command.run();
    } catch (InputException | StepFailure e) {
      showFailure(e);
    }
  }

  /**
   * Asks a module's service. If that fails, the user is told once and the desktop goes on without
   * it.
   */
  public static <T> T guarded(Object service, Supplier<T> question, T otherwise) {
    try {
      return question.get();
    } catch (RuntimeException | LinkageError e) {
      if (FAILED.add(service.getClass().getName())) {
        logged(e);
        showFailure(
            new InputException(
                service.getClass().getName()
                    + " failed ("
                    + e
                    + "); disable its module under Tools > Plugins, and tell its author."));
      }
      return otherwise;
    }
  }

  /** The sentence for a failure, whose details go to the log. */
  public static String logged(Throwable failure) {
    if (!(failure instanceof InputException)) {
      // A higher level would bring up the platform's own dialog with a stack trace.
      LOG.log(Level.INFO, "Reported to the user", failure);
    }
    return sentenceFor(failure);
  }

  public static void showFailure(Throwable failure) {
    String sentence = logged(failure);
    if (SHOWING.add(sentence)) {
      EventQueue.invokeLater(
          () -> {
            NotifyDescriptor dialog =
                new NotifyDescriptor.Message(text(sentence), NotifyDescriptor.ERROR_MESSAGE);
            dialog.setTitle("Spectrace");
            DialogDisplayer.getDefault().notify(dialog);
            SHOWING.remove(sentence);
          });
    }
  }

  /** Tells of something without holding up the desktop. */
  public static void warn(String sentences) {
    JDialog dialog =
        new JOptionPane(text(sentences), JOptionPane.WARNING_MESSAGE)
            .createDialog(WindowManager.getDefault().getMainWindow(), "Spectrace");
    dialog.setModal(false);
    dialog.setVisible(true);
  }

  /** Asks for another name; nothing if the user cancels, or leaves it empty or as it was. */
  public static Optional<String> askForName(String title, String old) {
    NotifyDescriptor.InputLine question = new NotifyDescriptor.InputLine("Name:", title);
    question.setInputText(old);
    return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))
        ? Optional.of(question.getInputText().strip())
            .filter(name -> !name.isEmpty() && !name.equals(old))
        : Optional.empty();
  }

  /** Asks, with Cancel as the default. */
  public static boolean confirm(String question, String verb) {
    Object[] answers = {verb, NotifyDescriptor.CANCEL_OPTION};
    NotifyDescriptor dialog =
        new NotifyDescriptor(
            text(question),
            "Spectrace",
            NotifyDescriptor.OK_CANCEL_OPTION,
            NotifyDescriptor.WARNING_MESSAGE,
            answers,
            NotifyDescriptor.CANCEL_OPTION);
    return verb.equals(DialogDisplayer.getDefault().notify(dialog));
  }

  public static String sentenceFor(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory; close some data, or raise -Xmx in SPECTRACE_JAVA_OPTS.";
    }
    String message = failure.getMessage();
    boolean explained =
        failure instanceof InputException
            || failure instanceof StepFailure
            || failure instanceof UncheckedIOException;
    return explained && message != null
        ? message
        : "Spectrace failed ("
            + failure
            + "); the details are in var/log/messages.log in its user directory.";
  }

  private static JComponent text(String sentence) {
    JTextArea text = Controls.note(sentence);
    text.setFont(UIManager.getFont("Label.font"));
    text.setForeground(Controls.figureStyle().ink());
    int width = WIDTH_IN_EMS * text.getFont().getSize();
    text.setSize(width, Short.MAX_VALUE);
    text.setPreferredSize(new Dimension(width, text.getPreferredSize().height));
    return text;
  }
}
