package tbdy.facts;

/**
 * How a floor that has slabs was modelled.
 *
 * @param flexible whether it is a membrane in the first of the two models
 * @param bends whether its slabs are plates
 */
public record FloorModel(String storey, boolean flexible, boolean bends) implements Subject {}
