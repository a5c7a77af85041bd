package tbdy.facts;

/**
 * A strip of a flat slab that a design program lists as a beam: bars at a spacing, and no stirrups.
 */
public record SlabStrip(String id, String storey) implements Subject {}
