package org.evenhand.web;

import java.util.List;

record Room<T>(String name, List<T> things) {}
