package dev.mirante.core.format;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Names the things that are commonly saved in a model's place. */
final class Impostors {
    private Impostors() {}

    static Optional<String> explain(ModelFile file) {
        byte[] head = file.head();
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        String text = withoutEncoding(bytes).strip().toLowerCase(Locale.ROOT);
        if (text.isEmpty() && head.length == file.size()) {
            return Optional.of("the file is empty");
        }
        if (text.startsWith("version ") && text.contains("git-lfs")) {
            return Optional.of("it is a Git LFS pointer, not the model: fetch the model with 'git lfs pull'");
        }
        if (text.startsWith("<")
                && (text.contains("<!doctype html") || text.contains("<html") || text.contains("<head"))) {
            return Optional.of("it is a web page (HTML), not a model: download the raw file");
        }
        if (bytes.startsWith("PK\u0003\u0004") || bytes.startsWith("\u001f\u008b")) {
            return Optional.of("it is a compressed archive, not a model: unpack it first");
        }
        if (bytes.startsWith("\u0089PNG") || bytes.startsWith("\u00ff\u00d8\u00ff")) {
            return Optional.of("it is a picture, not a model");
        }
        if (text.startsWith("kaydara fbx") || text.startsWith("; fbx") || bytes.startsWith("BLENDER")) {
            return Optional.of("it is an FBX or Blender file, which cannot be read: export the model as glTF or OBJ");
        }
        return Optional.empty();
    }

    /** Drops a byte-order mark, and the zeros that UTF-16 puts between letters. */
    private static String withoutEncoding(String bytes) {
        if (bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff")) {
            return bytes.substring(2).replace("\0", "");
        }
        return bytes.replace("\u00ef\u00bb\u00bf", "");
    }
}
