package dev.mirante.distribution;

import dev.mirante.core.format.FileException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Sends uploads to the manual's server from many threads, and prints how those of each kind ended. */
final class Clients {
    static final int ROUNDS = 4;

    private static final String SQUARE = """
            mtllib a.mtl
            usemtl m
            v 0 0 0
            v 1 0 0
            v 1 1 0
            v 0 1 0
            vt 0 0
            vt 1 1
            f 1/1 2/1 3/2 4/2
            """;
    private static final String TEXTURED = "newmtl m\nmap_Kd a.png\n";

    private final AutoCloseable server;
    private final Map<String, Set<String>> endings = new ConcurrentSkipListMap<>();

    private Clients(AutoCloseable server) {
        this.server = server;
    }

    public static void main(String[] none) throws Exception {
        writeUploads();
        Clients clients = new Clients(Class.forName("Thumbnails")
                .asSubclass(AutoCloseable.class)
                .getConstructor()
                .newInstance());
        List<Callable<String>> requests = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String kind : List.of("textured", "damaged", "cancelled", "greedy", "prying", "good")) {
                String name = kind + round;
                requests.add(() -> clients.send(kind, name));
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(12);
        try {
            for (Future<String> request : threads.invokeAll(requests)) {
                request.get();
            }
        } finally {
            threads.shutdown();
        }
        clients.send("closed", "closed");
        clients.endings.forEach((kind, ways) -> System.out.println("> " + kind + ": " + ways));
    }

    private static void writeUploads() throws IOException {
        Files.createDirectory(Path.of("pictures"));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(2048, 2048, BufferedImage.TYPE_BYTE_GRAY), "png", png);
        byte[] huge = ByteBuffer.wrap(png.toByteArray())
                .putInt(16, 4000)
                .putInt(20, 4000)
                .array();

        upload("good", SQUARE, "newmtl m\nKd 1 0 0\n");
        upload("damaged", "v 0 x 0\n", "");
        upload("prying", SQUARE.replace("a.mtl", "../good/a.mtl"), "");
        Files.write(upload("textured", SQUARE, TEXTURED).resolve("a.png"), png.toByteArray());
        Files.write(upload("greedy", SQUARE, TEXTURED).resolve("a.png"), huge);
        // The warning about the missing texture is the moment, in the midst of the work, at which these are ended.
        upload("cancelled", SQUARE, TEXTURED);
        upload("closed", SQUARE, TEXTURED);
    }

    private static Path upload(String kind, String model, String library) throws IOException {
        Path folder = Files.createDirectory(Path.of(kind));
        Files.writeString(folder.resolve("a.obj"), model);
        Files.writeString(folder.resolve("a.mtl"), library);
        return folder;
    }

    private String send(String kind, String name) throws ReflectiveOperationException {
        List<String> warnings = new ArrayList<>();
        Consumer<String> onWarning = warning -> {
            warnings.add(warning);
            end(kind);
        };
        String ending;
        try {
            server.getClass()
                    .getMethod("draw", Path.class, Path.class, Path.class, Consumer.class)
                    .invoke(
                            server,
                            Path.of(kind),
                            Path.of(kind, "a.obj"),
                            Path.of("pictures", name + ".png"),
                            onWarning);
            ending = warnings.isEmpty() ? "drawn" : "drawn without its material";
        } catch (InvocationTargetException e) {
            Throwable failure = e.getTargetException();
            ending = failure.getClass().getSimpleName() + ": "
                    + (failure instanceof FileException bad ? bad.reason() : failure.getMessage());
        }
        endings.computeIfAbsent(kind, first -> new ConcurrentSkipListSet<>()).add(ending);
        return ending;
    }

    private void end(String kind) {
        if (kind.equals("cancelled")) {
            Thread.currentThread().interrupt();
        } else if (kind.equals("closed")) {
            try {
                server.close();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
