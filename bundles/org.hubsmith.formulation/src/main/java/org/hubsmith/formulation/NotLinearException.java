package org.hubsmith.formulation;

import org.hubsmith.system.Position;

/** Says where a two-stage robust study has something that its exact method cannot hold. */
public final class NotLinearException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Position position;

    public NotLinearException(Position position, String message) {
        super(message);
        this.position = position;
    }

    public Position position() {
        return position;
    }
}
