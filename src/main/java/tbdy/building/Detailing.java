package tbdy.building;

import org.jspecify.annotations.Nullable;

/** The general notes of the drawings, which hold for every member. */
public record Detailing(
    @Key(value = "Straight tail of a hoop's or crosstie's hook", is = Quantity.DIAMETERS)
        @Nullable Double hookTail,
    @Key(value = "Inner diameter of that hook's bend", is = Quantity.DIAMETERS)
        @Nullable Double hookBend,
    @Key(
            value = "How far a beam's bars run past the face of its support, any bent leg included",
            is = Quantity.DIAMETERS)
        @Nullable Double beamAnchorage,
    @Key(
            value = "Bent leg of a beam's or column's bar that ends in a joint",
            is = Quantity.DIAMETERS)
        @Nullable Double bentLeg,
    @Key(value = "Anchorage of a column's bars where they stop", is = Quantity.DIAMETERS)
        @Nullable Double columnAnchorage,
    @Key(
            value = "Lap of a beam's bars, all at one section; 0 if they are never lapped",
            is = Quantity.DIAMETERS)
        @Nullable Double beamLap,
    @Key(value = "Stirrup spacing along that lap", is = Quantity.SPACING)
        @Nullable Double beamLapSpacing,
    @Key(
            value = "Lap of a wall's horizontal bars; 0 if they are never lapped",
            is = Quantity.DIAMETERS)
        @Nullable Double wallLap,
    @Key(value = "From the ends of a wall's horizontal bars to its edge", is = Quantity.ZONE)
        @Nullable Double wallBarEnd,
    @Key(
            value = "How deep the hoops of columns and walls go on in the foundation",
            is = Quantity.ZONE)
        @Nullable Double foundationHoops,
    @Key(
            value = "Between neighbouring couplers or welds; absent where all splices are laps",
            is = Quantity.ZONE)
        @Nullable Double spliceStagger) {}
