package dev.mirante.core;

import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.Stages;
import dev.mirante.core.work.Workers;
import java.util.function.Supplier;

/** The stages as an injector binds them. None is made until a backend asks for it. */
record BoundStages(
        @Override EngineOptions options,
        @Override Workers workers,
        Supplier<LineClipper> lineClippers,
        Supplier<PolygonClipper> polygonClippers,
        Supplier<Rasterizer> rasterizers)
        implements Stages {
    @Override
    public LineClipper lineClipper() {
        return lineClippers.get();
    }

    @Override
    public PolygonClipper polygonClipper() {
        return polygonClippers.get();
    }

    @Override
    public Rasterizer newRasterizer() {
        return rasterizers.get();
    }
}
