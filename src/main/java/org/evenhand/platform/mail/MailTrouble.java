package org.evenhand.platform.mail;

/** Why a letter has not gone out. */
public enum MailTrouble {
    /** It will be tried again. */
    DELAYED,
    REFUSED
}
