package org.evenhand.web.page;

import java.util.List;

public record Room<T>(String name, List<T> things) {}
