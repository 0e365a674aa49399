/** Decodes KTX2 pictures with Khronos's libktx. */
package dev.mirante.ktx;
