package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.util.EnumMap;
import java.util.Map;

/**
 * What the user did with one gamepad since the previous frame. Every make is given the layout of an Xbox controller. Ask
 * for gamepads with {@link WindowOptions#withGamepads}.
 *
 * <pre>{@code
 * for (Gamepad pad : input.gamepads()) {
 *     steering = steering.withMove(pad.leftStick().x(), 0, pad.leftStick().y());
 *     jumping |= pad.wasPressed(Gamepad.Button.SOUTH);
 * }
 * }</pre>
 */
public final class Gamepad {
    /** A button. The four on the right are named for their places, since makers disagree on their letters. */
    public enum Button {
        /** A on an Xbox controller, and the cross on a PlayStation's. */
        SOUTH,
        /** B, or the circle. */
        EAST,
        /** X, or the square. */
        WEST,
        /** Y, or the triangle. */
        NORTH,
        /** The left shoulder button. */
        LEFT_BUMPER,
        /** The right shoulder button. */
        RIGHT_BUMPER,
        /** Back, Select or Share. */
        BACK,
        /** Start or Options. */
        START,
        /** The maker's button in the middle. */
        GUIDE,
        /** The left stick, pressed. */
        LEFT_STICK,
        /** The right stick, pressed. */
        RIGHT_STICK,
        /** Up on the cross of directions. */
        UP,
        /** Right on it. */
        RIGHT,
        /** Down on it. */
        DOWN,
        /** Left on it. */
        LEFT
    }

    /** The side of a stick or a trigger, as a backend reports it to an {@link InputSink}. */
    public enum Side {
        /** The left hand's. */
        LEFT,
        /** The right hand's. */
        RIGHT
    }

    /** A stick or a trigger at rest seldom reads exactly 0. */
    private static final double DEAD_ZONE = 0.15;

    private final int number;
    private final String name;
    private final Map<Side, Vec2> sticks = new EnumMap<>(Side.class);
    private final Map<Side, Double> triggers = new EnumMap<>(Side.class);
    final Switches<Button> buttons;

    Gamepad(int number, String name, Switches<Button> buttons) {
        this.number = number;
        this.name = name;
        this.buttons = buttons;
    }

    /** Returns a number from 0 that stays this gamepad's for as long as it is connected. */
    public int number() {
        return number;
    }

    /** Returns the name of the model. */
    public String name() {
        return name;
    }

    /** Returns where the left stick is, with x to the right and y away from the user. Its length is from 0 to 1. */
    public Vec2 leftStick() {
        return sticks.getOrDefault(Side.LEFT, Vec2.ZERO);
    }

    /** Returns where the right stick is, likewise. */
    public Vec2 rightStick() {
        return sticks.getOrDefault(Side.RIGHT, Vec2.ZERO);
    }

    /** Returns how far the left trigger is pulled, from 0 to 1. */
    public double leftTrigger() {
        return triggers.getOrDefault(Side.LEFT, 0.0);
    }

    /** Returns how far the right trigger is pulled, from 0 to 1. */
    public double rightTrigger() {
        return triggers.getOrDefault(Side.RIGHT, 0.0);
    }

    /** Returns whether a button was down at any time since the previous frame. */
    public boolean isDown(Button button) {
        return buttons.isDown(button);
    }

    /** Returns whether a button went down. */
    public boolean wasPressed(Button button) {
        return buttons.wasPressed(button);
    }

    /** Returns whether a button came up. */
    public boolean wasReleased(Button button) {
        return buttons.wasReleased(button);
    }

    /** Takes the readings of one side, and returns whether they changed anything. */
    boolean read(Side side, Vec2 stick, double trigger) {
        double tilt = live(stick.length());
        Vec2 newStick = tilt > 0 ? stick.times(tilt / stick.length()) : Vec2.ZERO;
        Double newTrigger = live(trigger);
        boolean changed = !newStick.equals(sticks.getOrDefault(side, Vec2.ZERO))
                || !newTrigger.equals(triggers.getOrDefault(side, 0.0));
        sticks.put(side, newStick);
        triggers.put(side, newTrigger);
        return changed;
    }

    /** Returns this gamepad as the next frame finds it. */
    Gamepad next() {
        Gamepad next = new Gamepad(number, name, buttons.next());
        next.sticks.putAll(sticks);
        next.triggers.putAll(triggers);
        return next;
    }

    /** Stretches what lies beyond the dead zone over the whole range, so that small moves can still be made. */
    private static double live(double reading) {
        return reading > DEAD_ZONE ? Math.min(1, (reading - DEAD_ZONE) / (1 - DEAD_ZONE)) : 0;
    }
}
