package dev.mirante.capture;

import dev.mirante.capture.Capture.Output;
import dev.mirante.capture.files.ColmapWriter;
import dev.mirante.core.format.FileException;
import dev.mirante.core.render.Frame;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a data set's files go in its folder. */
record Layout(Path folder, Set<Output> outputs) {
    Path image(CapturePose pose) {
        return of("images", pose, ".png");
    }

    Path record(CapturePose pose) {
        return of("records", pose, ".json");
    }

    /** Returns the files of a pose's depths, normals and ids. */
    Map<Path, Frame.Output> arrays(CapturePose pose) {
        Map<Path, Frame.Output> arrays = new LinkedHashMap<>();
        if (outputs.contains(Output.DEPTH)) {
            arrays.put(of("depth", pose, ".npy"), Frame.Output.DEPTH);
        }
        if (outputs.contains(Output.DEPTH_PNG)) {
            arrays.put(of("depth", pose, ".png"), Frame.Output.DEPTH);
        }
        if (outputs.contains(Output.NORMALS)) {
            arrays.put(of("normals", pose, ".npy"), Frame.Output.NORMALS);
        }
        if (outputs.contains(Output.IDS)) {
            arrays.put(of("ids", pose, ".npy"), Frame.Output.IDS);
        }
        return arrays;
    }

    List<Path> filesOf(CapturePose pose) {
        List<Path> files = new ArrayList<>(List.of(image(pose), record(pose)));
        files.addAll(arrays(pose).keySet());
        return files;
    }

    Path nodes() {
        return folder.resolve("nodes.json");
    }

    Path depthScale() {
        return folder.resolve("depth.json");
    }

    Path transforms() {
        return folder.resolve("transforms.json");
    }

    Path annotations() {
        return folder.resolve("annotations.json");
    }

    Path sparse() {
        return folder.resolve("sparse").resolve("0");
    }

    /** Returns the files that need every picture. */
    List<Path> summaries() {
        List<Path> files = new ArrayList<>();
        if (outputs.contains(Output.ANNOTATIONS)) {
            files.add(annotations());
        }
        if (outputs.contains(Output.COLMAP)) {
            ColmapWriter.FILES.forEach(name -> files.add(sparse().resolve(name)));
        }
        return files;
    }

    static void makeFolderOf(Path file) {
        Path parent = file.toAbsolutePath().resolveSibling("");
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
        } catch (FileAlreadyExistsException e) {
            throw new FileException(parent, "cannot be made a folder: a file of that name is in the way", e);
        } catch (IOException e) {
            throw new FileException(
                    parent,
                    "cannot be made a folder: " + FileException.of(parent, e).reason(),
                    e);
        }
    }

    static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw FileException.of(file, e);
        }
    }

    private Path of(String kind, CapturePose pose, String extension) {
        return folder.resolve(kind).resolve(pose.name() + extension);
    }
}
