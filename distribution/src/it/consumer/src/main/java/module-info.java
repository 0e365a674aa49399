module consumer {
    requires dev.mirante.core;
}
