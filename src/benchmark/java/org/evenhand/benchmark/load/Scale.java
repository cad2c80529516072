package org.evenhand.benchmark.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.evenhand.testing.AtOnce;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Visitor;

/** Takes one estate of 20 heirs from its first photo to a backup, at two sizes, and times each step. */
public final class Scale {
    private static final int HEIRS = 20;
    private static final int ROOMS = 20;
    private static final int EVERY_UNWANTED = 10;
    private static final int[] RATINGS = {0, 0, 10, 10, 30, 100, 300};
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    private final Map<String, String> figures = new LinkedHashMap<>();
    private final int items;
    private final Path folder;

    private Scale(int items, Path folder) {
        this.items = items;
        this.folder = folder;
    }

    /** Takes the numbers of items to compare. */
    public static void main(String... args) throws IOException {
        List<String> sizes = args.length == 0 ? List.of("200", "2000") : List.of(args);
        List<Map<String, String>> columns = new ArrayList<>();
        for (String size : sizes) {
            Path folder = Files.createTempDirectory("evenhand-scale-");
            try {
                columns.add(new Scale(Integer.parseInt(size), folder).measure());
            } finally {
                FileUtils.deleteQuietly(folder.toFile());
            }
        }
        System.out.println("| | " + String.join(" things | ", sizes) + " things |");
        System.out.println("|---|" + "--:|".repeat(sizes.size()));
        for (String step : columns.get(0).keySet()) {
            System.out.println(columns.stream()
                    .map(column -> column.get(step))
                    .collect(Collectors.joining(" | ", "| " + step + " | ", " |")));
        }
    }

    private Map<String, String> measure() throws IOException {
        Path collections = folder.resolve("collections.log");
        Path data = folder.resolve("data");
        try (ServerProcess server =
                ServerProcess.start(Servers.LAUNCHER, data, Servers.environment("-Xlog:gc:file=" + collections))) {
            Family family = listed(server.url());
            value(family);
            review(family);
            takeAway(family);
            command(
                    "backup",
                    "backup",
                    "--data",
                    data.toString(),
                    folder.resolve("backup.zip").toString());
        }
        command(
                "restore",
                "restore",
                "--data",
                folder.resolve("restored").toString(),
                folder.resolve("backup.zip").toString());
        figures.put("size of the backup", Files.size(folder.resolve("backup.zip")) / 1_000_000 + " MB");
        int heap = HEAP_AFTER_COLLECTION
                .matcher(Files.readString(collections))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElseThrow();
        figures.put("the server's heap after a collection, at most", heap + " MB");
        return figures;
    }

    private Family listed(String site) {
        Family family = new Family(site, false)
                .withHeirs(Households.names("Heir", HEIRS))
                .withAuditor("Auditor")
                .withRules(Map.of("settlement", "true"));
        int timed = 5;
        ThreadLocal<Member> phone = ThreadLocal.withInitial(
                () -> Member.returning(Family.MEDIATOR, family.mediator().personalLink()));
        IntStream.rangeClosed(1, items - timed)
                .parallel()
                .forEach(item -> add(phone.get(), item, Snapshots.jpeg(item)));
        Iterator<Integer> last = IntStream.rangeClosed(items - timed + 1, items).iterator();
        byte[] photo = Snapshots.jpeg(0);
        median("add the last item with its photo", timed, () -> add(family.mediator(), last.next(), photo));
        page("list of things", family.mediator(), "items");
        return family.allJoined().opened();
    }

    private static Reply add(Member mediator, int item, byte[] photo) {
        return mediator.post(
                        "new-item",
                        Map.of(
                                "name", "Thing " + item,
                                "room", "Room " + item % ROOMS,
                                "appraisal", 5 + item * 37 % 400,
                                "photos", photo,
                                "another", "yes"))
                .ok();
    }

    private void value(Family family) {
        median(
                "paper form as PDF",
                1,
                () -> family.member("Heir 1").get("form.pdf").ok());
        Random random = new Random(1);
        for (String name : Households.names("Heir", HEIRS)) {
            family.member(name)
                    .seal(Households.values(
                            items, item -> item % EVERY_UNWANTED == 0 ? 0 : RATINGS[random.nextInt(RATINGS.length)]));
        }
        Member heir = family.member("Heir 1");
        page("valuing page of one room", heir, "valuation");
        String lot = heir.get("valuation").page().expectFirst("[data-lot]").attr("data-lot");
        median(
                "autosave after sealing",
                5,
                () -> heir.post("valuation/autosave", Map.of("value-" + lot, random.nextInt(300), "next", "yes"))
                        .ok());
        page("check page", heir, "valuation/check");
        median("close and divide", 1, () -> family.closed().awaitDivision());
    }

    private void review(Family family) {
        Member heir = family.shared().member("Heir 1");
        page("result", heir, "allocation");
        page("explanation", heir, "explanation");
        page("choosing a swap", heir, "offer?kind=swap");
        page("choosing leftovers", heir, "leftovers/ask");
        String link = family.leftoverLink("A friend");
        Visitor friend = new Visitor(link);
        String photo = friend.get(link).page().expectFirst(".tile img").attr("src");
        median(
                "a photo through the link for leftovers",
                5,
                () -> friend.get(photo).ok());
        median(
                "make it final",
                1,
                () -> family.finalized().mediator().get("papers").ok());
    }

    private void takeAway(Family family) throws IOException {
        Member heir = family.member("Heir 1");
        page("history", heir, "history");
        page("pick-up list", heir, "pick-up");
        page("overview after Final", heir, "");
        page("selling and giving away", family.mediator(), "clearing");
        // Once only, since the server keeps the paper.
        median(
                "agreement as PDF, for 20 requests at once",
                1,
                () -> AtOnce.times(HEIRS, () -> heir.get("agreement.pdf").ok()).get(0));
        closedFile(heir);
        Reply record = median(
                "auditor's record",
                3,
                () -> family.member("Auditor")
                        .post("values/record.json", Map.of())
                        .ok());
        command(
                "verify the record",
                "verify",
                Files.write(folder.resolve("record.json"), record.bytes()).toString());
    }

    /** Not through the test's browser, which would hold all of it in memory. */
    private void closedFile(Member heir) throws IOException {
        URI address = heir.browser().resolve(heir.base() + "/closed-file.zip");
        long started = System.nanoTime();
        URLConnection connection = address.toURL().openConnection();
        connection.setRequestProperty("Cookie", heir.browser().cookiesFor(address));
        try (InputStream file = connection.getInputStream()) {
            long bytes = file.transferTo(OutputStream.nullOutputStream());
            figures.put(
                    "closed file",
                    "%,d ms, %d MB".formatted((System.nanoTime() - started) / 1_000_000, bytes / 1_000_000));
        }
    }

    private void page(String step, Member member, String address) {
        median(step, 5, () -> member.get(address).ok());
    }

    private Reply median(String step, int times, Supplier<Reply> request) {
        long[] nanos = new long[times];
        List<Reply> replies = new ArrayList<>();
        for (int time = 0; time < times; time++) {
            long started = System.nanoTime();
            replies.add(request.get());
            nanos[time] = System.nanoTime() - started;
        }
        Arrays.sort(nanos);
        figures.put(step, "%,d ms".formatted(nanos[times / 2] / 1_000_000));
        return replies.get(0);
    }

    private void command(String step, String... words) {
        long started = System.nanoTime();
        Launcher.Result result = Servers.LAUNCHER.run(Servers.environment(""), words);
        assertThat(result.exitCode()).as(result.err() + result.out()).isZero();
        figures.put(step, "%,d ms".formatted((System.nanoTime() - started) / 1_000_000));
    }
}
