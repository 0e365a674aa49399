package dev.mirante.core.render;

/** A way of making pictures. Its subinterfaces say of which kind. Many threads may use one backend at once. */
public interface Backend {}
