package org.evenhand.testing;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A method and a path as the application declares them, such as {@code GET /estates/{estate}/items/{item}}. */
public record Route(String method, String path) {
    public static final String ESTATE = "/estates/{estate}";

    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");
    private static final Pattern CHOICE = Pattern.compile("\\{\\w+:([\\w|]+)}");

    /** From the running application's resource classes. A parameter that lists its choices gives a route for each. */
    public static List<Route> all() {
        return CDI.current().getBeanManager().getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .<Class<?>>map(Bean::getBeanClass)
                .distinct()
                .filter(resource -> resource.isAnnotationPresent(Path.class))
                .flatMap(resource -> Stream.<Class<?>>iterate(resource, type -> type != null, Class::getSuperclass)
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .flatMap(method -> of(resource, method)))
                .sorted(Comparator.comparing(Route::toString))
                .toList();
    }

    private static Stream<Route> of(Class<?> resource, Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = ("/" + resource.getAnnotation(Path.class).value() + "/" + (own == null ? "" : own.value()))
                .replaceAll("/+", "/")
                .replaceAll("(.)/$", "$1");
        List<String> verbs = Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(verb -> verb != null)
                .map(HttpMethod::value)
                .toList();
        if (own != null && verbs.isEmpty()) {
            throw new AssertionError(method + " leads to routes that this test cannot see");
        }
        return verbs.stream().flatMap(verb -> choices(path).map(each -> new Route(verb, each)));
    }

    private static Stream<String> choices(String path) {
        var choice = CHOICE.matcher(path);
        return choice.find()
                ? Arrays.stream(choice.group(1).split("\\|"))
                        .flatMap(each -> choices(CHOICE.matcher(path).replaceFirst(each)))
                : Stream.of(path);
    }

    public boolean serves(String requestPath) {
        return requestPath.matches(PARAMETER.matcher(path).replaceAll("[0-9a-f-]{36,40}"));
    }

    public boolean reads() {
        return method.equals("GET");
    }

    /** Whether it names something within an estate, which could be another estate's. */
    public boolean namesAThing() {
        return path.startsWith(ESTATE) && path.substring(ESTATE.length()).contains("{");
    }

    public String address(Map<String, String> parameters) {
        return PARAMETER
                .matcher(path)
                .replaceAll(name -> Optional.ofNullable(parameters.get(name.group(1)))
                        .orElseThrow(() ->
                                new AssertionError("PlantedEstate has no id for " + name.group() + " in " + this)));
    }

    /** A path within an estate is written from there, with a leading {@code ~}. */
    @Override
    public String toString() {
        return method + " " + path.replace(ESTATE, "~");
    }
}
