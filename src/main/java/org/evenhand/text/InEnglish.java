package org.evenhand.text;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a member that hands finished English to other programs. Evenhand itself calls none of them: it passes a
 * {@link Message} on to the page, mail or command that knows the reader.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface InEnglish {}
