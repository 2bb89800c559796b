"""What revisions and price lists share: they are edited as drafts and never change once published.

The guards are in the models and their query sets, so they hold for the admin, its bulk actions and the shell alike.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, ClassVar, Self, TypeVar
from uuid import UUID, uuid4

from django.core.exceptions import PermissionDenied
from django.db import models, transaction
from django.utils.translation import gettext as _

Values = dict[str, Any]
"""A row as plain values, by column name."""

D = TypeVar("D", bound="Publishable")
L = TypeVar("L", bound="Line")


class RefusedError(PermissionDenied):
    """The change was not made. The message tells staff why."""


class PublishableQuerySet(models.QuerySet[D]):
    def _lock(self) -> None:
        for draft in self.all():
            draft.lock()

    def update(self, **values: Any) -> int:
        with transaction.atomic():
            self._lock()
            return super().update(**{"stamp": uuid4(), **values})

    def delete(self) -> tuple[int, dict[str, int]]:
        with transaction.atomic():
            self._lock()
            return super().delete()


class Publishable(models.Model):
    # Renewed by every change to the draft or its rows. It keys the caches, and proves that what a person reviewed is
    # what they publish. Unlike an id, it is never reused after a rollback or a restore.
    stamp = models.UUIDField(default=uuid4, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)
    published_at = models.DateTimeField(null=True, blank=True, editable=False)
    published_by = models.CharField(max_length=150, blank=True, editable=False)
    shipped_digest = models.CharField(max_length=64, blank=True, editable=False)

    objects = PublishableQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        with transaction.atomic():
            if self.pk is not None:
                self.touch()
            super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with transaction.atomic():
            self.lock()
            return super().delete(*args, **kwargs)

    @property
    def is_draft(self) -> bool:
        return self.published_at is None

    def lock(self, seen: UUID | None = None) -> None:
        """Hold the draft until the transaction ends. Refuses if it is published, or has changed since it was `seen`."""
        stored = type(self)._base_manager.select_for_update().filter(pk=self.pk).values_list("published_at", "stamp")
        if not stored:
            raise RefusedError(_("This draft has been discarded."))
        published_at, self.stamp = stored[0]
        if published_at:
            raise RefusedError(
                _("{subject} is published, so it cannot be changed or deleted. Start a new draft.").format(subject=self)
            )
        if seen is not None and seen != self.stamp:
            raise RefusedError(_("Someone changed this draft after you opened the page. Check it again first."))

    def touch(self, seen: UUID | None = None) -> None:
        """Lock the draft and mark it as changed."""
        self.lock(seen)
        self.stamp = uuid4()
        type(self)._base_manager.filter(pk=self.pk).update(stamp=self.stamp)


class LineQuerySet(models.QuerySet[L]):
    def _touch_owners(self) -> None:
        self.model.touch_owners(self.order_by().values_list(self.model.OWNER, flat=True).distinct())

    def update(self, **values: Any) -> int:
        if values.keys() & {self.model.OWNER, f"{self.model.OWNER}_id"}:
            raise RefusedError(_("Rows cannot be moved."))
        with transaction.atomic():
            self._touch_owners()
            return super().update(**values)

    def delete(self) -> tuple[int, dict[str, int]]:
        with transaction.atomic():
            self._touch_owners()
            return super().delete()

    def bulk_create(self, objs: Iterable[L], *args: Any, **kwargs: Any) -> list[L]:
        lines = list(objs)
        with transaction.atomic():
            self.filter(pk__in=[line.pk for line in lines if line.pk])._touch_owners()
            self.model.touch_owners({line.owner_id for line in lines})
            return super().bulk_create(lines, *args, **kwargs)


class Line(models.Model):
    """A row of a revision or of a price list."""

    OWNER: ClassVar[str]
    """The foreign key to the revision or price list."""
    KEY: ClassVar[tuple[str, ...]]
    """The columns that tell one usable row from another."""
    REQUIRED: ClassVar[tuple[str, ...]] = ()
    """The figures that only a withheld row may lack."""
    SIGNED: ClassVar[tuple[str, ...]] = ()
    """The figures that may be zero or negative."""

    objects: ClassVar[models.Manager[Self]] = LineQuerySet.as_manager()

    class Meta:
        abstract = True
        default_permissions = ()  # Those of the revision or price list apply.

    def __str__(self) -> str:
        return self.name_of(vars(self))

    def save(self, *args: Any, **kwargs: Any) -> None:
        stored = type(self).objects.filter(pk=self.pk).values_list(self.OWNER, flat=True)
        with transaction.atomic():
            self.touch_owners({self.owner_id, *stored})
            super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        return type(self).objects.filter(pk=self.pk).delete()

    @property
    def owner_id(self) -> int:
        return getattr(self, f"{self.OWNER}_id")

    @classmethod
    def owner_model(cls) -> Any:
        return cls._meta.get_field(cls.OWNER).related_model

    @classmethod
    def touch_owners(cls, ids: Iterable[int]) -> None:
        for owner_id in sorted(ids):
            (cls.owner_model().objects.filter(pk=owner_id).first() or cls.owner_model()(pk=owner_id)).touch()

    @classmethod
    def key_of(cls, values: Mapping[str, Any]) -> tuple[Any, ...]:
        return tuple([values[name] for name in cls.KEY])

    @classmethod
    def name_of(cls, values: Mapping[str, Any]) -> str:
        parts = (values.get(name) for name in cls.KEY)
        return " · ".join(
            f"{part:.15g}" if isinstance(part, float) else str(part) for part in parts if part not in ("", None)
        )

    @classmethod
    def is_usable(cls, values: Mapping[str, Any]) -> bool:
        return True

    @classmethod
    def faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        """The column and message of each rule between columns that a row breaks."""
        yield from ()
