// Train in O(M^2 W), in a package, and in a file that is not named after its public class.
// It first recurses far deeper than Java's usual stack allows.
package olympiad.apio;

import java.io.*;

class Reader {
    static final StreamTokenizer tokens = new StreamTokenizer(new InputStreamReader(System.in));

    static int[][] rows(int count, int width) throws IOException {
        int[][] rows = new int[count][width];
        for (int[] row : rows)
            for (int i = 0; i < width; ++i) {
                tokens.nextToken();
                row[i] = (int) tokens.nval;
            }
        return rows;
    }
}

public final class Journey {
    static int[] price;
    static int[][] trains, meals;
    static Long[] known;

    static int descend(int depth) {
        return depth == 0 ? 0 : descend(depth - 1);
    }

    static long waiting(int planet, int since, int until) {
        long paid = 0;
        for (int[] meal : meals) paid += since < meal[0] && meal[1] < until ? price[planet] : 0;
        return paid;
    }

    static long stillToPay(int planet, int time) {
        long least = planet == price.length - 1 ? waiting(planet, time, Integer.MAX_VALUE) : -1;
        for (int i = 0; i < trains.length; ++i) {
            int[] train = trains[i];
            if (train[0] != planet || train[2] < time) continue;
            if (known[i] == null) known[i] = stillToPay(train[1], train[3]);
            long paid = waiting(planet, time, train[2]) + train[4] + known[i];
            if (known[i] >= 0 && (least < 0 || paid < least)) least = paid;
        }
        return least;
    }

    public static void main(String[] arguments) throws IOException {
        int[] counts = Reader.rows(1, 3)[0];
        price = Reader.rows(1, counts[0])[0];
        trains = Reader.rows(counts[1], 5);
        meals = Reader.rows(counts[2], 2);
        known = new Long[trains.length];
        System.out.println(stillToPay(0, descend(300000)));
    }
}
