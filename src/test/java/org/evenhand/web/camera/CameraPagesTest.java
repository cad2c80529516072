package org.evenhand.web.camera;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SamplePhotos;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Listing by photo, without scripts. */
@QuarkusTest
class CameraPagesTest {
    private Member mediator;

    @BeforeEach
    void createEstate() {
        mediator = Family.start().mediator();
    }

    @Test
    void goodPhotosAreKeptWhenOthersAreRefusedAndNoneIsListedTwice() {
        Reply back = send(List.of(
                        photo(1), SamplePhotos.named("photo.heic"), photo(2), SamplePhotos.named("photo.avif")))
                .refused();
        assertThat(back.errorAt("photos")).contains("HEIC", "AVIF", "The other 2 photos are on the list");
        assertThat(back.value("room")).isEqualTo("Hall");

        Reply again = send(List.of(photo(2), photo(3))).ok();
        assertThat(again.text()).contains("not added again");
        assertThat(again.value("room")).isEqualTo("Hall");
        assertThat(names()).containsExactly("Unnamed thing 1", "Unnamed thing 2", "Unnamed thing 3");
        assertThat(mediator.get("items").text()).contains("3 things have no name yet");
        assertThat(again.press("Add these photos").refused().errorAt("photos")).contains("Take or choose");
    }

    @Test
    void photosAreNamedJoinedAndRemovedOnOnePage() {
        Reply naming = photographed(6);
        Reply rest = save(
                        naming, "name-0=Clock", "join-1=yes", "remove-2=yes", "join-3=yes", "name-3=Vase", "name-4=Rug")
                .ok();
        assertThat(names()).containsExactly("Clock", "Vase", "Rug", "Unnamed thing 6");
        assertThat(photoCounts()).containsExactly(2, 1, 1, 1);

        assertThat(save(rest, "name-0=Lamp").ok().text()).contains("Every thing has a name");
        assertThat(Verification.of(mediator.get("record.json").bytes(), List.of())
                        .checked())
                .isNotEmpty();
    }

    @Test
    void aRefusedNameComesBackAndTheOthersAreSaved() {
        String tooLong = "x".repeat(201);
        Reply back = save(
                        photographed(5),
                        "name-0=Clock",
                        "name-1=clock",
                        "name-2=" + tooLong,
                        "name-3=Vase",
                        "name-4=Jug",
                        "join-4=yes")
                .refused();
        assertThat(back.page().select(".naming input[type=text]").eachAttr("value"))
                .containsExactly("clock", tooLong, "Vase", "Jug");
        assertThat(back.texts(".errors li").toString()).contains("already on the list", "201 characters", "two names");
        assertThat(names()).startsWith("Clock");

        save(back, "merge-0=yes", "name-1=Rug", "name-3=").ok();
        assertThat(names()).containsExactly("Clock", "Rug", "Vase");
        assertThat(photoCounts()).containsExactly(2, 1, 2);
    }

    @Test
    void noMorePhotosAreJoinedThanAnItemCanHave() {
        String[] joins =
                IntStream.range(1, 9).mapToObj(at -> "join-" + at + "=yes").toArray(String[]::new);
        assertThat(save(photographed(9), joins).refused().text()).contains("at most 8 photos");
        assertThat(photoCounts()).hasSize(9).containsOnly(1);
    }

    @Test
    void aSecondClickIsHarmlessAndAStaleTabOverwritesNothing() {
        Reply naming = photographed(2);
        save(naming, "name-0=Clock", "remove-1=yes").ok();
        save(naming, "name-0=Clock", "remove-1=yes").ok();
        assertThat(save(naming, "name-0=Watch", "name-1=Vase").refused().text())
                .contains("“Watch” was not saved", "“Vase” was not saved");
        assertThat(names()).containsExactly("Clock");
    }

    private Reply send(List<byte[]> photos) {
        return mediator.get("camera").press("Add these photos", Map.of("room", "Hall", "photos", photos));
    }

    private Reply photographed(int count) {
        return send(IntStream.range(0, count).mapToObj(CameraPagesTest::photo).toList())
                .ok()
                .follow("Name the photos");
    }

    /** @param answers each as "field-place=value", where the place is that of the thumbnail on the page */
    private static Reply save(Reply naming, String... answers) {
        String[] shown = naming.value("shown").split(" ", -1);
        Map<String, String> fields = new HashMap<>();
        for (String answer : answers) {
            String[] parts = answer.split("[-=]", 3);
            fields.put(parts[0] + "-" + shown[Integer.parseInt(parts[1])], parts[2]);
        }
        return naming.press("Save the names", fields);
    }

    private List<String> names() {
        return mediator.get("items").texts(".card h3");
    }

    private List<Integer> photoCounts() {
        return mediator.get("items").page().select(".card").stream()
                .map(card -> card.select("img").size())
                .toList();
    }

    private static byte[] photo(int number) {
        return Pictures.jpeg(16 + number, 16, Color.BLUE);
    }
}
