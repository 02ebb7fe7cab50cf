package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parts of a diagram that are taken, filed by square so that a test looks only at what is near. */
final class Room {
    private record Square(int column, int row) {}

    private final double side;
    private final Map<Square, List<Area>> taken = new HashMap<>();

    Room(double side) {
        this.side = side;
    }

    void take(Area area) {
        squares(area)
                .forEach(square ->
                        taken.computeIfAbsent(square, _ -> new ArrayList<>()).add(area));
    }

    boolean isFree(Area area) {
        return squares(area).stream()
                .noneMatch(
                        square -> taken.getOrDefault(square, List.of()).stream().anyMatch(area::overlaps));
    }

    private List<Square> squares(Area area) {
        List<Square> squares = new ArrayList<>();
        for (int column = (int) Math.floor(area.left() / side); column * side <= area.right(); column++) {
            for (int row = (int) Math.floor(area.top() / side); row * side <= area.bottom(); row++) {
                squares.add(new Square(column, row));
            }
        }
        return squares;
    }
}
