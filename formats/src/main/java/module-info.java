import org.jspecify.annotations.NullMarked;

/** Readers of OBJ, STL, PLY, 3MF and glTF models, and writers of PNG and JPEG pictures. All are plugins. */
@NullMarked
module dev.mirante.formats {
    requires com.fasterxml.jackson.databind;
    requires dev.mirante.core;
    requires dev.mirante.geometry;
    requires java.desktop;
    requires java.xml;
    requires jcodec;
    requires jgltf.impl.v2;
    requires jgltf.model;
    requires static org.jspecify;

    provides dev.mirante.core.format.ModelFormat with
            dev.mirante.formats.gltf.GltfFormat,
            dev.mirante.formats.obj.ObjFormat,
            dev.mirante.formats.ply.PlyFormat,
            dev.mirante.formats.stl.StlFormat,
            dev.mirante.formats.threemf.ThreeMfFormat;
    provides dev.mirante.core.format.PictureFormat with
            dev.mirante.formats.exr.ExrFormat,
            dev.mirante.formats.image.JpegFormat,
            dev.mirante.formats.image.PngFormat;
    provides dev.mirante.core.format.TextureFormat with
            dev.mirante.formats.image.ImageIoFormat,
            dev.mirante.formats.image.TgaFormat;
    provides dev.mirante.core.movie.MovieFormat with
            dev.mirante.formats.movie.GifFormat,
            dev.mirante.formats.movie.Mp4Format;
}
