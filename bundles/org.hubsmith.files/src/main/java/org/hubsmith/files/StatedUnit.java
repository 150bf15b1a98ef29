package org.hubsmith.files;

/**
 * A unit that a file gives for a column.
 *
 * @param text as it is written there, but in the usual letter case
 * @param place where it stands, such as "the header"
 * @param certain whether it stands with the column itself; a note or a distant column may be about something else
 */
public record StatedUnit(String text, String place, boolean certain) {
    /** Such as "the header says kW". */
    public String phrase() {
        return place + (place.equals("the cells") ? " say " : " says ") + text;
    }
}
