package org.evenhand.platform;

/** The systems between which Evenhand has to tell. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    /** Linux, and whatever else is like it. */
    OTHER;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : OTHER;
    }
}
