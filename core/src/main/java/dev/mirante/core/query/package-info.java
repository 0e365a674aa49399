/** Questions to a scene: what a ray or a moving sphere meets, and what a view shows at a pixel. */
package dev.mirante.core.query;
