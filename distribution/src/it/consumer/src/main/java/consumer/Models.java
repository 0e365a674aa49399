package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one triangle in each format. Its green comes from a texture, in every format that has them. */
final class Models {
    private static final String GREEN_WEBP = "UklGRhwAAABXRUJQVlA4TA8AAAAvAUAAAAdQ5Ij+ByKi/wEA";

    private Models() {}

    /** Writes the textured models into a folder that holds green.png and green.jpg. */
    static List<Path> textured(Path folder) throws IOException {
        Files.write(folder.resolve("green.webp"), Base64.getDecoder().decode(GREEN_WEBP));
        return List.of(
                obj(folder, "png"),
                obj(folder, "jpg"),
                obj(folder, "webp"),
                ply(folder),
                gltf(folder),
                glb(folder),
                threeMf(folder));
    }

    static Path stl(Path folder) throws IOException {
        return Files.writeString(folder.resolve("model.stl"), """
                solid
                facet normal 0 0 1
                outer loop
                vertex -1 -1 0
                vertex 1 -1 0
                vertex 0 1 0
                endloop
                endfacet
                endsolid
                """);
    }

    private static Path obj(Path folder, String texture) throws IOException {
        Files.writeString(folder.resolve(texture + ".mtl"), "newmtl green\nKd 1 1 1\nmap_Kd green." + texture + "\n");
        return Files.writeString(folder.resolve(texture + ".obj"), """
                mtllib %s.mtl
                usemtl green
                v -1 -1 0
                v 1 -1 0
                v 0 1 0
                vt 0.5 0.5
                f 1/1 2/1 3/1
                """.formatted(texture));
    }

    private static Path ply(Path folder) throws IOException {
        return Files.writeString(folder.resolve("model.ply"), """
                ply
                format ascii 1.0
                comment TextureFile green.png
                element vertex 3
                property float x
                property float y
                property float z
                property float s
                property float t
                element face 1
                property list uchar int vertex_indices
                end_header
                -1 -1 0 0 0
                1 -1 0 1 0
                0 1 0 0 1
                3 0 1 2
                """);
    }

    private static Path gltf(Path folder) throws IOException {
        Files.write(folder.resolve("model.bin"), vertices());
        return Files.writeString(folder.resolve("model.gltf"), json("\"uri\": \"model.bin\",", "green.png"));
    }

    private static Path glb(Path folder) throws IOException {
        String picture = Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("green.jpg")));
        String json = json("", "data:image/jpeg;base64," + picture);
        byte[] text = (json + " ".repeat(-json.length() & 3)).getBytes(UTF_8);
        byte[] vertices = vertices();
        ByteBuffer file =
                ByteBuffer.allocate(28 + text.length + vertices.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("glTF".getBytes(UTF_8)).putInt(2).putInt(file.capacity());
        file.putInt(text.length).put("JSON".getBytes(UTF_8)).put(text);
        file.putInt(vertices.length).put("BIN\0".getBytes(UTF_8)).put(vertices);
        return Files.write(folder.resolve("model.glb"), file.array());
    }

    private static byte[] vertices() {
        ByteBuffer bytes = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1});
        return bytes.array();
    }

    private static String json(String bufferUri, String imageUri) {
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]}],
                 "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}, "metallicFactor": 0}}],
                 "textures": [{"source": 0}], "buffers": [{%s "byteLength": 60}], "images": [{"uri": "%s"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}, {"buffer": 0, "byteOffset": 36, "byteLength": 24}],
                 "accessors": [
                  {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3",
                   "min": [-1, -1, 0], "max": [1, 1, 0]},
                  {"bufferView": 1, "componentType": 5126, "count": 3, "type": "VEC2"}]}
                """.formatted(bufferUri, imageUri);
    }

    private static Path threeMf(Path folder) throws IOException {
        String relationships = """
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                 <Relationship Id="model" Target="/3D/3dmodel.model"
                  Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
                </Relationships>
                """;
        String model = """
                <model xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
                       xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02">
                 <resources>
                  <m:texture2d id="1" path="/3D/Textures/green.png" contenttype="image/png"/>
                  <m:texture2dgroup id="2" texid="1"><m:tex2coord u="0.5" v="0.5"/></m:texture2dgroup>
                  <object id="3" pid="2" pindex="0"><mesh>
                   <vertices>
                    <vertex x="-1" y="-1" z="0"/><vertex x="1" y="-1" z="0"/><vertex x="0" y="1" z="0"/>
                   </vertices>
                   <triangles><triangle v1="0" v2="1" v3="2" pid="2" p1="0" p2="0" p3="0"/></triangles>
                  </mesh></object>
                 </resources>
                 <build><item objectid="3"/></build>
                </model>
                """;
        Map<String, byte[]> parts = new TreeMap<>(Map.of(
                "_rels/.rels", relationships.getBytes(UTF_8),
                "3D/3dmodel.model", model.getBytes(UTF_8),
                "3D/Textures/green.png", Files.readAllBytes(folder.resolve("green.png"))));
        Path file = folder.resolve("model.3mf");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        }
        return file;
    }
}
