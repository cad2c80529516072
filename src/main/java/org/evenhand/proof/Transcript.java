package org.evenhand.proof;

import java.util.Arrays;

/** The steps of a refutation, in the format of docs/certificate.md. */
final class Transcript {
    private static final int EMPTY = 0;
    private static final int RATES = 1;
    private static final int PRICES = 2;
    private static final int SPLIT_ITEM = 3;
    private static final int SPLIT_TIERS = 4;

    private byte[] bytes = new byte[256];
    private int size;

    void empty() {
        number(EMPTY);
    }

    void rates(long[] rates, long[] rebates) {
        number(RATES);
        numbers(rates);
        numbers(rebates);
    }

    void prices(int[] prices, long[] rebates) {
        number(PRICES);
        for (int price : prices) {
            number(price);
        }
        numbers(rebates);
    }

    void splitItem(int heir, int item) {
        numbers(SPLIT_ITEM, heir, item);
    }

    void splitTiers(int heir, int first) {
        numbers(SPLIT_TIERS, heir, first);
    }

    void numbers(long... numbers) {
        for (long number : numbers) {
            number(number);
        }
    }

    void append(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    int size() {
        return size;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void number(long number) {
        makeRoom(10);
        long rest = number;
        for (; rest >= 0x80; rest >>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + more + size / 2);
        }
    }
}
