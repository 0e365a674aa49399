package dev.mirante.formats.threemf;

import static dev.mirante.formats.threemf.Packages.ITEM;
import static dev.mirante.formats.threemf.Packages.ROOT;
import static dev.mirante.formats.threemf.Packages.model;
import static dev.mirante.formats.threemf.Packages.plain;
import static dev.mirante.formats.threemf.Packages.square;
import static dev.mirante.formats.threemf.Packages.triangle;
import static dev.mirante.formats.threemf.Packages.zip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.formats.Samples;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.testkit.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfTest extends Loading {
    private static final String COLORS = "<m:colorgroup id='2'><m:color color='#FF0000'/><m:color color='#00ff0000'/>"
            + "<m:color color='#0000FFFF'/></m:colorgroup>";
    private static final String BASES =
            "<basematerials id='3'><base displaycolor='#FF0000'/><base displaycolor='#0000FF80'/></basematerials>";
    private static final String PICTURE =
            "<m:texture2d id='4' path='/3D/a%20b.png' tilestyleu='mirror' filter='nearest'/>"
                    + "<m:texture2dgroup id='5' texid='4'><m:tex2coord u='0.25' v='0.125'/></m:texture2dgroup>";

    private Scene open(Object... parts) {
        return load(write("a.3mf", zip(parts)));
    }

    private String refused(String model) {
        return refusal(write("a.3mf", zip(ROOT, model)));
    }

    private List<Part> parts(String resources, String triangles) {
        byte[] picture = Samples.picture("png", 0xFF00FF00, 0x0000FF00);
        return Measures.parts(
                open(ROOT, model("", resources + square("id='1'", triangles), ITEM), "3D/A B.png", picture));
    }

    private static List<Integer> colors(Scene scene) {
        return Measures.parts(scene).stream()
                .map(part -> part.material().baseColor().toArgb())
                .toList();
    }

    private static String uses(int id, int inner, int times) {
        return "<object id='" + id + "'><components>" + ("<component objectid='" + inner + "'/>").repeat(times)
                + "</components></object>";
    }

    @Test
    void itemsAndComponentsArePlacedAndShareMeshesAcrossParts() {
        String assembly = "<object id='1' name='pair'><components><component p:path='/3D/Other.model' objectid='1'/>"
                + "<component p:path='/3d/other.model' objectid='1' transform='1 0 0 0 1 0 0 0 1 2 0 5'/></components></object>";
        Scene scene = open(
                "_rels/.rels",
                        "<Relationships><Relationship Type='http://x/3dmodel' Target='/main.xml'/></Relationships>",
                "main.xml",
                        model(
                                "unit='inch' requiredextensions='p m'",
                                assembly + square("id='9'", triangle("")),
                                "<item objectid='1' transform='0 1 0 -1 0 0 0 0 1 10 0 0'/>"),
                "3D/Other.model", plain());

        // The item is turned a quarter about z, which takes x to y.
        assertThat(scene.bounds()).isEqualTo(new Box(new Vec3(9, 0, 0), new Vec3(10, 3, 5)));
        assertThat(scene.metersPerUnit()).hasValue(0.0254);
        assertThat(scene.roots()).singleElement().extracting(Node::name).isEqualTo("pair");
        assertThat(Measures.parts(scene).get(0).mesh())
                .isSameAs(Measures.parts(scene).get(1).mesh());
        assertThat(warnings).isEmpty();
    }

    @Test
    void opensInAnyEncodingUnderAnyNameAndFromAStream() {
        byte[] file = zip(ROOT, plain().getBytes(StandardCharsets.UTF_16));
        assertThat(load(write("renamed.zip", file)).metersPerUnit()).hasValue(0.001);
        byte[] thumbnail = new byte[9000];
        new Random(1).nextBytes(thumbnail);
        assertThat(Measures.area(open("thumbnail.png", thumbnail, ROOT, "\uFEFF" + plain())))
                .isEqualTo(0.5);
        assertThat(Measures.area(formats().load(new ByteArrayInputStream(file), "a.3mf")))
                .isEqualTo(0.5);
    }

    @Test
    void opensZip64WithStoredMembers() throws IOException {
        try (InputStream in = ThreeMfTest.class.getResourceAsStream("zip64.3mf")) {
            assertThat(Measures.area(formats().load(in, "a.3mf"))).isEqualTo(3);
        }
    }

    @Test
    void cornersTakeTheirColorsAndTrianglesTheirObjectsMaterial() {
        Mesh mesh =
                parts(COLORS, triangle("pid='2' p1='2' p2='1' p3='0'")).get(0).mesh();
        assertThat(Measures.atCorner(mesh, Mesh.Attribute.COLOR, 0)).containsExactly(0, 0, 1, 1);
        assertThat(Measures.atCorner(mesh, Mesh.Attribute.COLOR, 1)).containsExactly(0, 1, 0, 1);

        Scene scene = open(
                ROOT, model("", BASES + square("id='1' pid='3' pindex='0'", triangle("") + triangle("p1='1'")), ITEM));
        assertThat(colors(scene)).containsExactly(0xFFFF0000, 0x800000FF);
    }

    @Test
    void texturesCountFromTheBottomAndLayersAreBlended() {
        Part textured = parts(PICTURE, triangle("pid='5' p1='0'")).get(0);
        TextureMap map = textured.material().map(Material.Slot.BASE_COLOR).orElseThrow();
        assertThat(Measures.atCorner(textured.mesh(), Mesh.Attribute.UV0, 2)).containsExactly(0.25f, 0.875f);
        assertThat(List.of(map.wrapU(), map.wrapV())).containsExactly(TextureMap.Wrap.MIRROR, TextureMap.Wrap.REPEAT);

        String layers = "<m:multiproperties id='6' pids='3 5'><m:multi pindices='0 0'/></m:multiproperties>";
        Material label = parts(BASES + PICTURE + layers, triangle("pid='6' p1='0'"))
                .get(0)
                .material();
        IntBuffer pixels =
                label.map(Material.Slot.BASE_COLOR).orElseThrow().texture().pixels();
        assertThat(List.of(pixels.get(0), pixels.get(1))).containsExactly(0xFF00FF00, 0xFFFF0000);

        String mixture =
                "<m:compositematerials id='6' matid='3' matindices='0 1'><m:composite values='0.6 0.2'/></m:compositematerials>";
        Mesh mixed = parts(BASES + mixture, triangle("pid='6' p1='0'")).get(0).mesh();
        assertThat(Measures.atCorner(mixed, Mesh.Attribute.COLOR, 0)).containsExactly(0.75f, 0, 0.25f, 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatIsMissingFromTheLookIsAWarning() {
        open(
                ROOT,
                model("", PICTURE + square("id='1'", triangle("pid='5' p1='0'") + triangle("pid='8' p1='0'")), ITEM));
        assertThat(warnings).hasSize(2);
        assertThat(String.join("", warnings))
                .contains("has no part '/3D/a%20b.png'", "name a colour or material that it lacks");
    }

    @Test
    void aSlicersFilamentsAndPaintShowAndItsModifiersDoNot() {
        // Read from the end: one split into halves, of which one is of filament 2 and the other split into 2 and 1.
        String painted =
                square("id='2'", triangle("") + triangle("paint_color='0C'") + triangle("paint_color='48181'"));
        Scene bambu = open(
                ROOT,
                model(
                        "",
                        painted + square("id='3'", triangle(""))
                                + "<object id='1'><components><component objectid='2'/><component objectid='3'/></components></object>",
                        ITEM),
                "Metadata/model_settings.config",
                "<config><object id='1'><metadata key='extruder' value='1'/>"
                        + "<part id='2' subtype='normal_part'/><part id='3' subtype='modifier_part'/></object></config>",
                "Metadata/project_settings.config",
                "{\"filament_colour\": [\n\"#FF0000\",\n\"#00FF00\", \"#0000FF\"]}");
        assertThat(colors(bambu)).containsExactly(0xFFFF0000, 0xFF0000FF, 0xFF00FF00);

        Scene prusa = open(
                ROOT,
                model("", square("id='1'", triangle("").repeat(3)), ITEM),
                "Metadata/Slic3r_PE_model.config",
                "<config><object id='1'><volume firstid='0'/>"
                        + "<volume firstid='1'><metadata key='extruder' value='2'/></volume>"
                        + "<volume firstid='2'><metadata key='volume_type' value='SupportBlocker'/></volume></object></config>",
                "Metadata/Slic3r_PE.config",
                "; extruder_colour = \"\";#0000FF\n; filament_colour = #FF0000;#00FF00\n");
        assertThat(colors(prusa)).containsExactly(0xFFFF0000, 0xFF0000FF);
        assertThat(prusa.count(Mesh.Primitive.TRIANGLES)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            v3='2'       | v3='4'                       | line 1: a triangle names vertex 4, but its mesh has 4
            v3='2'       | v3='-1'                      | '-1' is not an index
            x='1' y='0'  | x='NaN' y='0'                | 'NaN' is not a finite number
            x='1' y='0'  | x='1'                        | <vertex> has no y
            objectid='1' | objectid='7'                 | there is no object 7
            objectid='1' | objectid='1' transform='1 0' | a transform must be 12 numbers
            <model       | <model unit='cubit'          | the unit 'cubit' is not one of
            <model       | <model xmlns:z='urn:odd' requiredextensions='z' | requires the extension urn:odd
            </model>     | </mod                        | is cut short or is not valid XML
            <item        | <other                       | its build has no items
            """)
    void namesTheCause(String good, String bad, String cause) {
        assertThat(refused(plain().replace(good, bad))).contains(cause);
    }

    @Test
    void namesWhatIsWrongWithTheZip() {
        byte[] file = zip(ROOT, plain());
        assertThat(refusal(write("a.3mf", Arrays.copyOf(file, 100)))).contains("cut short");
        assertThat(refusal("a.3mf", "just some words")).contains("not a zip");
        assertThat(refusal(write("a.3mf", zip("a.txt", "a")))).contains("not 3MF");
        file[directoryOf(file) + 16] ^= 1;
        assertThat(refusal(write("a.3mf", file))).contains("checksum");
    }

    @Test
    void noEntityIsResolved() {
        Path secret = write("secret.txt", "9");
        String doctype = "<!DOCTYPE model [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
        assertThat(refused(doctype + plain().replace("<resources>", "<metadata>&e;</metadata><resources>")))
                .contains("DOCTYPE");
        assertThat(refused(plain().replace("x='1'", "x='&e;'"))).contains("not valid XML");
    }

    @Test
    void componentsAreCountedBeforeAnyIsMade() {
        StringBuilder tower = new StringBuilder(square("id='41'", triangle("")));
        for (int id = 40; id > 0; id--) {
            tower.append(uses(id, id + 1, 2));
        }
        assertThat(refused(model("", tower.toString(), ITEM))).contains("instances of meshes are past the limit");
        assertThat(refused(model("", uses(1, 2, 1) + uses(2, 1, 1), ITEM))).contains("cycle");
        limits = limits.withNesting(10);
        assertThat(refused(model("", tower.toString(), ITEM))).contains("nest past the limit of 10");
        limits = limits.withTriangles(5);
        assertThat(refused(model("", square("id='2'", triangle("")) + uses(1, 2, 6), ITEM)))
                .contains("past the limit of 5");
    }

    @Test
    void aZipThatInflatesPastTheLimitsIsRefused() {
        byte[] file = zip(ROOT, plain().replace("<build>", " ".repeat(200_000) + "<build>"));
        ByteBuffer sizes = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(refusal(write(
                        "a.3mf",
                        sizes.putInt(directoryOf(file) + 24, 2_000_000_000).array())))
                .contains("inflates to 1907 MB, which is past the limit");
        assertThat(refusal(write(
                        "a.3mf", sizes.putInt(directoryOf(file) + 24, 1000).array())))
                .contains("inflates past the limit of its stated 1000 bytes");
        limits = limits.withLineLength(1000);
        assertThat(refusal(write("a.3mf", file))).contains("past the limit of 1000 characters");
    }

    private static int directoryOf(byte[] zip) {
        return new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    }

    /** The counts are those of the files' triangle elements, times their uses. */
    @ParameterizedTest
    @CsvSource({
        "core_box, 12",
        "production_box_prod, 12",
        "material_pyramid_vertexcolor, 4",
        "material_sphere_logo, 3032"
    })
    void opensTheConsortiumsSamples(String name, int triangles) {
        Path samples = Needs.publicModels().resolveSibling("samples/3mf/consortium");
        Needs.that(Files.isDirectory(samples), "the 3MF samples in " + samples);
        assertThat(load(samples.resolve(name + ".3mf")).count(Mesh.Primitive.TRIANGLES))
                .isEqualTo(triangles);
        assertThat(warnings).isEmpty();
        assertThat(refusal(samples.resolve("beamlattice_pyramid.3mf"))).contains("beam lattices");
    }
}
