package org.spectrace.desktop.workbench.files;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.swing.TransferHandler;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.kit.Dialogs;

/** Opens files dropped on the window. The platform asks this service for its central area. */
@ServiceProvider(service = ExternalDropHandler.class)
public final class FileDrop extends ExternalDropHandler {
  /** The same for any other part of the window. */
  public static TransferHandler transferHandler() {
    return new TransferHandler() {
      @Override
      public boolean canImport(TransferSupport drop) {
        boolean files = drop.isDrop() && drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && (drop.getSourceDropActions() & COPY) != 0) {
          // A file manager may delete a file that it believes was moved.
          drop.setDropAction(COPY);
          return true;
        }
        return false;
      }

      @Override
      public boolean importData(TransferSupport drop) {
        return canImport(drop) && open(drop.getTransferable());
      }
    };
  }

  @Override
  public boolean canDrop(DropTargetDragEvent event) {
    return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  @Override
  public boolean canDrop(DropTargetDropEvent event) {
    return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  @Override
  public boolean handleDrop(DropTargetDropEvent event) {
    return open(event.getTransferable());
  }

  private static boolean open(Transferable dropped) {
    try {
      List<?> files = (List<?>) dropped.getTransferData(DataFlavor.javaFileListFlavor);
      Opener.openAll(files.stream().map(file -> ((File) file).toPath()).toList());
      return true;
    } catch (UnsupportedFlavorException | IOException e) {
      Dialogs.showFailure(
          new InputException("What was dropped is not a file; use File > Open.", e));
      return false;
    }
  }
}
