package dev.mirante.cli.commands;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DragSourceAdapter;
import java.awt.dnd.DragSourceDragEvent;
import java.io.File;
import java.util.List;
import javax.swing.JFrame;

/** Stands in for a file manager: a green window from which one file can be dragged. */
record FileDragSource(File file) implements Transferable {
    public static void main(String[] arguments) {
        EventQueue.invokeLater(new FileDragSource(new File(arguments[0]))::show);
    }

    private void show() {
        JFrame frame = new JFrame();
        frame.getContentPane().setBackground(Color.GREEN);
        new DragSource()
                .createDefaultDragGestureRecognizer(frame.getContentPane(), DnDConstants.ACTION_COPY, gesture -> {
                    gesture.startDrag(null, this, new DragSourceAdapter() {
                        @Override
                        public void dragEnter(DragSourceDragEvent event) {
                            System.out.println("welcome");
                        }
                    });
                    System.out.println("dragging");
                });
        frame.setBounds(10, 10, 200, 200);
        frame.setVisible(true);
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return flavor.equals(DataFlavor.javaFileListFlavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
        return List.of(file);
    }
}
